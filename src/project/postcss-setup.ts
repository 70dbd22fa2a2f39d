// Whether a project runs a PostCSS plugin that joins `&__title` to its parent, as Sass does. Its
// config files are read as text, and none is run.
import { join } from 'node:path'
import { memoize } from '../source/memoize'
import { configIn } from './nuxt/config'
import { namesIn, parentOf, textAt } from './nuxt/disk'

/** Tailwind's nesting plugin, and its Nuxt module, run postcss-nested. postcss-nesting joins none. */
const JOINING_PLUGIN =
  /\b(?:postcss-(?:nested|salad|bem[\w-]*|sassy[\w-]*|node-sass|dart-sass)|precss|tailwindcss\/nesting)(?![\w-])|@nuxtjs\/tailwindcss|@csstools\/postcss-sass\b/

const POSTCSS_CONFIG = /^(?:postcss\.config\.|\.postcssrc)/
const HOST_CONFIG =
  /^(?:package\.json$|(?:vite|vitest|nuxt|vue|webpack|rspack|rsbuild|rollup|rolldown|esbuild|astro|quasar)[\w.-]*\.[cm]?[jt]s$)/

/** A config that is taken from elsewhere, as `@acme/postcss-config` is, may have any plugin. */
const BORROWED_CONFIG =
  /\b(?:require\(|from\s)\s*["'](?:\.|(?!postcss-preset-env|postcss-load-config)[^"']*(?:config|preset))/

function joinsNames(folder: string, name: string): boolean {
  const isPostcssConfig = POSTCSS_CONFIG.test(name)
  if (!isPostcssConfig && !HOST_CONFIG.test(name)) return false
  const text = textAt(join(folder, name))
  return JOINING_PLUGIN.test(text) || (isPostcssConfig && BORROWED_CONFIG.test(text))
}

/** Gives a test for a folder. It remembers each, so keep it only for one run. */
export function createJoinTest(): (folder: string) => boolean {
  const test: (folder: string) => boolean = memoize(folder => {
    const names = namesIn(folder)
    if (names.some(name => joinsNames(folder, name))) return true
    if (names.includes('.config') && JOINING_PLUGIN.test(configIn(folder)?.text ?? '')) return true
    const parent = names.includes('.git') ? undefined : parentOf(folder)
    return !!parent && test(parent)
  })
  return test
}
