// Which files of a project may write a class.
import { basename, extname } from 'node:path'

/** `markup` is HTML or a language that makes it. `data` only counts where it says `class`. */
export type SourceKind = 'sfc' | 'script' | 'markup' | 'pug' | 'markdown' | 'data'

const EXTENSIONS: Record<SourceKind, string> = {
  sfc: 'vue nvue uvue',
  script: 'js jsx mjs cjs ts tsx mts cts uts wxs',
  markup:
    'html htm svg xml astro svelte php phtml twig latte erb hbs handlebars mustache ejs njk ' +
    'liquid cshtml razor jinja jinja2 j2 tpl tmpl gohtml jsp ftl heex',
  pug: 'pug jade haml slim',
  markdown: 'md mdx mdc',
  data: 'json json5 yaml yml po',
}

const KIND_BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, list]) =>
    list.split(' ').map(extension => [`.${extension}`, kind as SourceKind]),
  ),
)

const TEST_FILE = /\.(?:test|spec|cy|e2e)\.\w+$/
/** A linter's `ignore` option names classes too. */
const LINTER_CONFIG = /^(?:vue-bem\.config|stylelint\.config|\.stylelintrc)\./
const LOCK_FILE = /^(?:package-lock\.json|pnpm-lock\.yaml)$/

/** Installed and built code, and tests. They are skipped where no .gitignore lists them too. */
const SKIPPED_FOLDERS = new Set([
  'node_modules',
  '.git',
  '.yarn',
  '.cache',
  '.nuxt',
  '.output',
  'dist',
  'storybook-static',
  '__tests__',
  '__mocks__',
  '__snapshots__',
])

/** Deeper down, a folder of such a name may be part of the app, as `pages/tests` is. */
const TOP_TEST_FOLDERS = new Set(['test', 'tests', 'spec', 'e2e', 'cypress'])

/** Anywhere else, it may be a feature of an insurer's app. */
const REPORT_FOLDER = 'coverage'

/** Names that Vue 2's and Vue 3's compilers write, and that a minifier keeps. */
const COMPILED_VUE = /\._self\._c\b|\bstaticRenderFns\b|\b__vccOpts\b|\b__scopeId\b/

export function sourceKindOf(path: string): SourceKind | undefined {
  const name = basename(path)
  if (TEST_FILE.test(name) || LINTER_CONFIG.test(name) || LOCK_FILE.test(name)) return undefined
  return KIND_BY_EXTENSION.get(extname(name).toLowerCase())
}

/** @param parent What the folder is directly in. */
export function isSkippedFolder(name: string, parent: 'package' | 'src' | 'other'): boolean {
  if (SKIPPED_FOLDERS.has(name)) return true
  if (name === REPORT_FOLDER) return parent === 'package'
  return parent !== 'other' && TOP_TEST_FOLDERS.has(name)
}

/** A build has the classes of older sources, and often the text of the styles too. */
export const isBuildOutput = (script: string): boolean => COMPILED_VUE.test(script)
