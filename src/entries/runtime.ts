export { block } from '../runtime/block'
export { child } from '../runtime/child'
export { classes, modifier } from '../runtime/names'
