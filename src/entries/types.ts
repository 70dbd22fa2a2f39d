import type { Directive } from 'vue'
import type { BemArgument, BemFunction } from '../runtime/types'

declare module 'vue' {
  interface GlobalDirectives {
    vBem: Directive<Element, BemArgument>
  }

  interface ComponentCustomProperties {
    /** Needs `vuePlugin()`. */
    b: BemFunction
  }
}
