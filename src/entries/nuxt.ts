import { setUp } from '../nuxt/module'
import type { Options } from '../options/types'

/** Nuxt infers the type of the `vueBem` config key from this interface. */
interface NuxtModule {
  (options: Options, nuxt: any): Promise<void>
  getMeta: () => Promise<{ name: string; configKey: string }>
}

const nuxtModule: NuxtModule = Object.assign(
  function (this: { nuxt?: any } | undefined, options: Options, nuxt: any): Promise<void> {
    // Nuxt 2 passes its instance as `this.nuxt`, not as the second argument.
    return setUp(nuxt ?? this!.nuxt, options)
  },
  { getMeta: async () => ({ name: 'unplugin-vue-bem', configKey: 'vueBem' }) },
)

export default nuxtModule
