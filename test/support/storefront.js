// Storefront UI and the Nuxt theme that is built on it, as one workspace.
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'
import { project } from './project.js'
import { unpacked } from './registry.js'

const LIBRARY = { vue: '@storefront-ui/vue@0.13.6', shared: '@storefront-ui/shared@0.13.6' }
const THEME = '@vue-storefront/nuxt-theme@2.8.0'

/** What the theme's Nuxt config puts before each style. */
export const HELPERS = '@import "~@storefront-ui/shared/styles/helpers";'

/** Gives the folders of the library's components and of the theme, which is a project by itself. */
export function storefront() {
  const library = project({ 'package.json': '{ "workspaces": ["vue", "shared"] }' })
  const theme = project({})
  cpSync(unpacked(THEME), theme, { recursive: true })
  for (const [name, spec] of Object.entries(LIBRARY)) {
    cpSync(unpacked(spec), join(library, name), { recursive: true })
    const installed = join(theme, 'node_modules/@storefront-ui', name)
    cpSync(unpacked(spec), installed, { recursive: true })
    mkdirSync(join(library, 'node_modules/@storefront-ui'), { recursive: true })
    symlinkSync(join(library, name), join(library, 'node_modules/@storefront-ui', name))
  }
  return { library, theme }
}

/** Stands in for the sheets of dependencies, and for the blanks of the library's own template. */
const NOT_INSTALLED = {
  canonicalize: () => new URL('missing:sheet'),
  load: () => ({ contents: '', syntax: 'scss' }),
}

export function componentsIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter(path => path.endsWith('.vue') && !path.includes('node_modules'))
    .sort()
    .map(path => join(folder, path))
    .map(filename => ({ filename, source: readFileSync(filename, 'utf8') }))
}

/** Sass's own error holds its whole state, which Vitest would run out of memory printing. */
function compileOrSayWhy(source, options) {
  try {
    return sass.compileString(source, options)
  } catch ({ message }) {
    throw new Error(message)
  }
}

/** What real Sass makes of a component's styles: their classes, and the files that it loads. */
export function compileComponent({ filename, source }, root, prelude = '') {
  const importer = {
    findFileUrl: url => pathToFileURL(join(root, 'node_modules', url.replace(/^~/, ''))),
  }
  const classes = new Set()
  const paths = []
  for (const { content } of parse(source, { sourceMap: false }).descriptor.styles) {
    const options = {
      url: pathToFileURL(filename),
      importers: [importer, NOT_INSTALLED],
      logger: sass.Logger.silent,
    }
    const { css, loadedUrls } = compileOrSayWhy(prelude + content, options)
    for (const [, name] of css.matchAll(/\.([\w-]+)/g)) classes.add(name)
    paths.push(...loadedUrls.filter(url => url.protocol === 'file:').map(url => realpathSync(url)))
  }
  return { classes, paths }
}
