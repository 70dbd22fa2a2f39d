import type { Directive } from 'vue'
import type * as Vue from 'vue'
import type { Element } from '../component/template/template'
import type { BemArgument, BemFunction } from '../runtime/types'

// Packages add their properties, such as `$t`, through either 'vue' or '@vue/runtime-core'. If
// 'vue' is augmented first, TypeScript splits the interface in two, and components lose all that
// was added through 'vue'. So this comes before our own augmentation, and joins the two halves
// where they have split already. In Vue 2.7 there is no such module, and TypeScript skips it.
declare module '@vue/runtime-core' {
  /** @ts-ignore Where the interface has not split, it extends itself, which has no effect. */
  interface ComponentCustomProperties extends Vue.ComponentCustomProperties {}
}

declare module 'vue' {
  interface GlobalDirectives {
    vBem: Directive<Element, BemArgument>
    vBemBlock: Directive<Element, BemArgument>
  }

  interface ComponentCustomProperties {
    /** Needs `vuePlugin()`. */
    b: BemFunction
  }
}

/** @ts-ignore For `Vue.extend`. Only Vue 2.7 has this module. */
declare module 'vue/types/vue' {
  interface Vue {
    /** Needs `vuePlugin()`. */
    b: BemFunction
  }
}
