import { setUp } from '../nuxt/module'
import type { Options } from '../options/types'

/** The shape from which Nuxt types the config key. */
interface NuxtModule {
  (options: Options, nuxt: any): Promise<void>
  getMeta: () => Promise<{ name: string; configKey: string }>
}

const nuxtModule: NuxtModule = Object.assign(
  function (this: { nuxt?: any } | undefined, options: Options, nuxt: any): Promise<void> {
    // Nuxt 2 passes no second argument, and is found on `this`.
    return setUp(nuxt ?? this!.nuxt, options)
  },
  { getMeta: async () => ({ name: 'unplugin-vue-bem', configKey: 'vueBem' }) },
)

export default nuxtModule
