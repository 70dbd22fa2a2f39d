// Whether a project runs a PostCSS plugin that joins `&__title` to its parent, as Sass does. Its
// config files are read as text, and none is run.
import { join } from 'node:path'
import type { View } from '../workspace/view'
import { foldersInRepository } from './folders'
import { codeOfConfig } from './host-config'
import { configIn } from './nuxt/config'

/** Tailwind's nesting plugin, and its Nuxt module, run postcss-nested. postcss-nesting joins none. */
const JOINING_PLUGIN =
  /\b(?:postcss-(?:nested|salad|bem[\w-]*|sassy[\w-]*|node-sass|dart-sass)|precss|tailwindcss\/nesting)(?![\w-])|@nuxtjs\/tailwindcss|@csstools\/postcss-sass\b/

const POSTCSS_CONFIG = /^(?:postcss\.config\.|\.postcssrc)/
const HOST_CONFIG =
  /^(?:package\.json$|(?:vite|vitest|nuxt|vue|webpack|rspack|rsbuild|rollup|rolldown|esbuild|astro|quasar)[\w.-]*\.[cm]?[jt]s$)/

/** A config that imports another, such as `@acme/postcss-config`, may have any plugin. */
const IMPORTED_CONFIG =
  /\b(?:require\(|from\s)\s*["'](?:\.|(?!postcss-preset-env|postcss-load-config)[^"']*(?:config|preset))/

const ANY_CONFIG = new RegExp(`${POSTCSS_CONFIG.source}|${HOST_CONFIG.source}`)

function hasJoiningPlugin(view: View, folder: string, name: string): boolean {
  const text = codeOfConfig(view.textAt(join(folder, name)))
  return JOINING_PLUGIN.test(text) || (POSTCSS_CONFIG.test(name) && IMPORTED_CONFIG.test(text))
}

export function joinsNames(view: View, start: string): boolean {
  return view.shared(['joins names', start], view =>
    foldersInRepository(view, start).some(
      folder =>
        view.namesIn(folder, ANY_CONFIG).some(name => hasJoiningPlugin(view, folder, name)) ||
        JOINING_PLUGIN.test(codeOfConfig(configIn(view, folder)?.text ?? '')),
    ),
  )
}
