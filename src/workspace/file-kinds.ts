// Which files of a project we read, and as what.
import { basename, extname } from 'node:path'
import type { TextKind } from '../classes/no-class'
import { languageOf } from '../stylesheet/syntaxes/syntax'

export type SourceKind = 'sfc' | 'script' | 'sheet' | TextKind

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

/** Installed and built code, and what tests store. They are skipped even if git does not ignore them. */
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

/** It is only skipped beside a package.json. Anywhere else, it may be a feature of an insurer's app. */
const REPORT_FOLDER = 'coverage'

/** Names that Vue 2's and Vue 3's compilers write, and that a minifier keeps. */
const COMPILED_VUE = /\._self\._c\b|\bstaticRenderFns\b|\b__vccOpts\b|\b__scopeId\b/

export const isStylesheet = (path: string): boolean => !!languageOf(extname(path).slice(1))

export const isCheckable = (path: string): boolean => /\.vue$/i.test(path) || isStylesheet(path)

export const isTestFile = (path: string): boolean => TEST_FILE.test(path)

/** Gives nothing for a file that has nothing to do with classes. */
export function sourceKindOf(path: string): SourceKind | undefined {
  const name = basename(path)
  if (isStylesheet(path)) return name.endsWith('.min.css') ? undefined : 'sheet'
  if (LINTER_CONFIG.test(name) || LOCK_FILE.test(name)) return undefined
  return KIND_BY_EXTENSION.get(extname(name).toLowerCase())
}

export function isSkippedFolder(name: string, isInPackageRoot: boolean): boolean {
  return SKIPPED_FOLDERS.has(name) || (name === REPORT_FOLDER && isInPackageRoot)
}

/** A build has the classes of older sources, and often the text of the styles too. */
export const isBuildOutput = (script: string): boolean => COMPILED_VUE.test(script)
