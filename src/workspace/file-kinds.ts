// Which files of a project we read, and the kind of each.
import { basename, extname } from 'node:path'
import type { TextKind } from '../classes/no-class'
import { languageOf } from '../stylesheet/syntaxes/syntax'

export type SourceKind = 'sfc' | 'script' | 'sheet' | TextKind

const EXTENSIONS: Record<Exclude<SourceKind, 'sheet'>, string> = {
  sfc: 'vue nvue uvue',
  script: 'js jsx mjs cjs ts tsx mts cts uts wxs',
  markup:
    'html htm xhtml svg xml astro svelte php phtml twig latte erb hbs handlebars mustache ejs ' +
    'njk liquid cshtml razor aspx ascx jinja jinja2 j2 tpl tmpl gohtml templ jsp ftl vm eex ' +
    'heex edge coffee',
  pug: 'pug jade haml slim',
  markdown: 'md markdown mdx mdc',
  data: 'json json5 yaml yml toml po',
}

const KIND_BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, list]) =>
    list.split(' ').map(extension => [`.${extension}`, kind as SourceKind]),
  ),
)

const TEST_FILE = /\.(?:test|spec|cy|e2e)\.\w+$/
export const SUPPRESSIONS_FILE = 'vue-bem-suppressions.json'
/** Skipped, because a class in a linter's `ignore` option or suppressions is no use of that class. */
const LINTER_CONFIG = /^(?:vue-bem\.config|vue-bem-suppressions|stylelint\.config|\.stylelintrc)\./
const LOCK_FILE = /^(?:package-lock\.json|pnpm-lock\.yaml)$/

/** Dependencies, build output, mocks and snapshots. Skipped even if git does not ignore them. */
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

/** Only skipped next to a package.json. Elsewhere it may be source code, as in an insurance app. */
const REPORT_FOLDER = 'coverage'

/** Names that Vue 2's and Vue 3's compilers write, and that a minifier keeps. */
const COMPILED_VUE = /\._self\._c\b|\bstaticRenderFns\b|\b__vccOpts\b|\b__scopeId\b/

export const isStylesheet = (path: string): boolean => !!languageOf(extname(path).slice(1))

export const isCheckable = (path: string): boolean => /\.vue$/i.test(path) || isStylesheet(path)

export const isTestFile = (path: string): boolean => TEST_FILE.test(path)

/** Returns `undefined` for a file that cannot contain classes. */
export function sourceKindOf(path: string): SourceKind | undefined {
  const name = basename(path)
  if (isStylesheet(path)) return name.endsWith('.min.css') ? undefined : 'sheet'
  if (LINTER_CONFIG.test(name) || LOCK_FILE.test(name)) return undefined
  return KIND_BY_EXTENSION.get(extname(name).toLowerCase())
}

export function isSkippedFolder(name: string, isInPackageRoot: boolean): boolean {
  return SKIPPED_FOLDERS.has(name) || (name === REPORT_FOLDER && isInPackageRoot)
}

/** The file of `--cache` may be called `.json`. It starts with a checksum, and names many classes. */
export const isOwnCache = (text: string): boolean => /^[\w-]{27}\n/.test(text)

/** Build output is skipped, because it has outdated classes and often the styles' text too. */
export const isBuildOutput = (script: string): boolean => COMPILED_VUE.test(script)
