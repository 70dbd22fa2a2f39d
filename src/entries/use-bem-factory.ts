export { useBemFactory } from '../runtime/use-bem'
