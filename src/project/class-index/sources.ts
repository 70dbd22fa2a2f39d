// Which files of a project may write a class.
import { basename, extname } from 'node:path'
import { isStylesheet } from '../file-kinds'

/**
 * `markup` is HTML or a language that makes it. `data` only counts where it says `class`. A `sheet`
 * writes no class, and is only in a wide listing.
 */
export type SourceKind = 'sfc' | 'script' | 'markup' | 'pug' | 'markdown' | 'data' | 'sheet'

const EXTENSIONS: Record<Exclude<SourceKind, 'sheet'>, string> = {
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

/** Installed and built code, and what tests store. They are skipped where no .gitignore lists them too. */
const SKIPPED_FOLDERS = new Set([
  'node_modules',
  '.git',
  '.yarn',
  '.cache',
  '.nuxt',
  '.output',
  'dist',
  'storybook-static',
  '__mocks__',
  '__snapshots__',
])

const TEST_FOLDER = '__tests__'
/** Deeper down, a folder of such a name may be part of the app, as `pages/tests` is. */
const TOP_TEST_FOLDERS = new Set(['test', 'tests', 'spec', 'e2e', 'cypress'])

/** Anywhere else, it may be a feature of an insurer's app. */
const REPORT_FOLDER = 'coverage'

/** Names that Vue 2's and Vue 3's compilers write, and that a minifier keeps. */
const COMPILED_VUE = /\._self\._c\b|\bstaticRenderFns\b|\b__vccOpts\b|\b__scopeId\b/

/** @param isWide Stylesheets and tests count too. They name classes, and write none. */
export function sourceKindOf(path: string, isWide: boolean = false): SourceKind | undefined {
  const name = basename(path)
  if (isWide && isStylesheet(path)) return name.endsWith('.min.css') ? undefined : 'sheet'
  if (!isWide && TEST_FILE.test(name)) return undefined
  if (LINTER_CONFIG.test(name) || LOCK_FILE.test(name)) return undefined
  return KIND_BY_EXTENSION.get(extname(name).toLowerCase())
}

/** @param parent What the folder is directly in. */
export function isSkippedFolder(
  name: string,
  parent: 'package' | 'src' | 'other',
  isWide: boolean = false,
): boolean {
  if (SKIPPED_FOLDERS.has(name)) return true
  if (name === REPORT_FOLDER) return parent === 'package'
  if (isWide) return false
  return name === TEST_FOLDER || (parent !== 'other' && TOP_TEST_FOLDERS.has(name))
}

/** A build has the classes of older sources, and often the text of the styles too. */
export const isBuildOutput = (script: string): boolean => COMPILED_VUE.test(script)
