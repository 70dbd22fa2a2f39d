import { block, type ComponentOptions } from './block'
import { classes } from './names'
import { settingsOf, withOptions } from './settings'
import type { NamingOptions, Settings } from './types'
import { buildSettings } from './vue-bem-settings'

declare const process: { env: { NODE_ENV?: string } }

export interface VuePlugin {
  /** Takes a Vue 3 app, or Vue 2's constructor. */
  install: (app: { mixin: (mixin: any) => unknown }) => void
}

interface MixinInstance {
  /** Vue 3's internal instance. */
  $?: { ctx: Record<string, unknown> }
  $options: ComponentOptions
}

function warnOfDisagreement(given: Settings, built: Settings): void {
  const keys = (Object.keys(given) as (keyof Settings)[]).filter(key => given[key] !== built[key])
  if (!keys.length) return
  const list = keys
    .map(
      key => `${key} is ${JSON.stringify(given[key])} here and ${JSON.stringify(built[key])} there`,
    )
    .join(', ')
  console.warn(
    "[unplugin-vue-bem] The options of vuePlugin() disagree with the build's, which are used: " +
      `${list}. Move them to the bundler plugin or to vue-bem.config.`,
  )
}

/** Gives every component `this.b()`. */
export function vuePlugin(options?: NamingOptions): VuePlugin {
  const built = settingsOf({}, buildSettings)
  const given = withOptions(built, options)
  // The build's settings win, because it has already computed classes with them. The compat mode
  // for v-bem-transformer is the exception: it computes none, and its users pass their options
  // here.
  const settings = buildSettings && !built.legacyCase ? built : given
  try {
    if (process.env.NODE_ENV !== 'production') warnOfDisagreement(given, settings)
  } catch {
    // A library in a <script> tag has no `process`. A `typeof` test would fail in a dev server too.
  }
  // If a library installs the mixin, the app's components must still use the app's settings.
  const isGuest = buildSettings?.isLibrary && !built.legacyCase
  return {
    install(app) {
      app.mixin({
        ...(!isGuest && { __bemSettings: settings }),
        beforeCreate(this: MixinInstance & Record<string, unknown>) {
          const { $options } = this
          const appSettings = (isGuest && $options.__bemSettings) || settings
          const own = $options.__bemBuild ? settingsOf($options) : appSettings
          // Assigning through Vue 3's proxy would overwrite a `b` of the component's own.
          const target = this.$ ? this.$.ctx : this
          if (!(own.methodName in target)) {
            target[own.methodName] = (...args: unknown[]) =>
              classes(block($options, own), args, own)
          }
        },
      })
    },
  }
}
