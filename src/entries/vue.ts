export { useBem, useBemFactory } from '../runtime/use-bem'
export { vuePlugin } from '../runtime/vue-plugin'
export type {
  BemArgument,
  BemFunction,
  BemOptions,
  Modifiers,
  NamingOptions,
} from '../runtime/types'
