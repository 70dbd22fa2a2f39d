// Jest gives each file to one transformer, so ours runs @vue/vue3-jest between its two passes.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { MagicString } from 'magic-string'
import { splitSfc } from '../../component/sfc/sections'
import type { CompilerOptions } from '../../component/sfc/settings'
import { validateInline } from '../../options/resolve'
import type { Options } from '../../options/types'
import type { Settings } from '../../runtime/types'
import { savedText } from '../../source/disk'
import { hash } from '../../source/hash'
import { load } from '../../source/require'
import { SourceFile } from '../../source/source-file'
import { changedSettings, linkHelpers } from '../../transform/helpers'
import { type Stamp, stampFunction } from '../../transform/stamp'
import { cacheVersion } from '../cache-version'
import { PACKAGE, packageFile, resolveVuePlugin } from '../package'
import { type JestJob, pipelineFor, type RewrittenSfc } from './first-pass'
import { rewriteInThread } from './thread'

/** The start of compiled code, up to the first place where a statement may be added. */
const PROLOGUE = /^(?:["']use strict["'];)?/

/** What Babel and TypeScript write ahead of the imports, in a module that they convert. */
const MODULE_START = 'Object.defineProperty(exports, "__esModule"'

const SRC_ATTRIBUTE = /(?<=\s)src\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+)/

export interface JestContext {
  config: {
    rootDir: string
    globals?: { 'vue-jest'?: { compilerOptions?: CompilerOptions } }
  }
}

export interface JestOutput {
  code: string
  map?: string
}

export interface JestTransformer {
  getCacheKey: (source: string, path: string, context: JestContext) => string
  process: (source: string, path: string, context: JestContext) => JestOutput
}

/** Jest calls this with the options that follow the transformer's name in its config. */
export function createTransformer(options: Options = {}): JestTransformer {
  validateInline(options)
  // Loading this opens stdin. If that happened during a test, `--detectOpenHandles` would report
  // it.
  load('@vue/compiler-sfc')
  return {
    getCacheKey: (source, path, context) =>
      cacheKey(toJob(source, path, options, context), context),
    process: (source, path, context) => transform(toJob(source, path, options, context), context),
  }
}

function toJob(source: string, path: string, options: Options, { config }: JestContext): JestJob {
  // The other compiler options may be functions, which cannot be sent to a worker.
  const { delimiters, expressionPlugins } = config.globals?.['vue-jest']?.compilerOptions ?? {}
  const compilerOptions = { delimiters, expressionPlugins }
  return { source, path, options, root: config.rootDir, compilerOptions }
}

function loadVueJest(root: string): JestTransformer {
  return load(resolveVuePlugin('@vue/vue3-jest', root, `[${PACKAGE}] In Jest`))
}

function cacheKey(job: JestJob, context: JestContext): string {
  const { options } = pipelineFor(job).config
  return hash(
    loadVueJest(job.root).getCacheKey(job.source, job.path, context),
    cacheVersion(options.merged),
    String(options.includes(job.path)),
    // The output requires the runtime by its path.
    packageFile(),
    externalTemplateText(job),
  )
}

/** Jest knows nothing of a `<template src>`, which is compiled into its SFC. */
function externalTemplateText({ source, path }: JestJob): string {
  const src = source.includes('src') && splitSfc(new SourceFile(path, source)).template?.src
  return src ? savedText(resolve(dirname(path), src)) : ''
}

function transform(job: JestJob, context: JestContext): JestOutput {
  const { includes, settings } = pipelineFor(job).config.options
  const rewritten = includes(job.path) ? rewriteInThread(job) : { code: job.source }
  const { code, map } = compile(rewritten, job, context)
  return { code: link(code, rewritten.stamp, settings), map }
}

/** @vue/vue3-jest reads a `<template src>` from the disk, so point `src` at a rewritten copy. */
function compile({ code, external }: RewrittenSfc, job: JestJob, context: JestContext): JestOutput {
  const vueJest = loadVueJest(job.root)
  if (!external) return vueJest.process(code, job.path, context)

  const folder = mkdtempSync(join(tmpdir(), 'vue-bem-jest-'))
  try {
    const copy = join(folder, basename(external.path))
    writeFileSync(copy, external.code)
    const before = code.slice(0, external.attributeOffset)
    const after = code.slice(external.attributeOffset)
    const redirected = before + after.replace(SRC_ATTRIBUTE, () => `src="${copy}"`)
    return vueJest.process(redirected, job.path, context)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** The second pass, for CommonJS. It keeps every line in place, so the source map stays valid. */
function link(code: string, stamp: Stamp | undefined, settings: Settings): string {
  const edited = new MagicString(code)
  const [prologue] = PROLOGUE.exec(code)!
  edited.appendLeft(prologue.length, settingsAssignment(settings))
  isolateTemplate(edited)
  linkHelpers(edited, packageFile('dist/runtime/runtime.cjs'), settings)
  if (stamp) edited.append(stampStatement(stamp))
  return edited.toString()
}

/** The istanbul comment keeps this statement out of the component's test coverage. */
function stampStatement(stamp: Stamp): string {
  const call = `(${stampFunction(stamp)})(exports.default)`
  return `\n/* istanbul ignore next */ if (exports.default) ${call};`
}

/**
 * @vue/vue3-jest compiles the script and the template apart, and joins them. Babel names an import
 * after the end of its path, so the template's `var _vue` for "vue" would replace the script's for
 * "unplugin-vue-bem/vue". A function around the template keeps the two apart.
 */
function isolateTemplate(code: MagicString): void {
  const renderExport = code.original.lastIndexOf('exports.render = render;')
  const templateStart = code.original.lastIndexOf(MODULE_START, renderExport)
  if (templateStart > 0) code.appendLeft(templateStart, ';(function () {').append('\n})();')
}

/**
 * Jest transforms nothing in node_modules, so the runtime's settings file never reaches us. Each
 * SFC sets them instead, before it imports anything.
 */
function settingsAssignment(settings: Settings): string {
  const path = JSON.stringify(packageFile('dist/runtime/vue-bem-settings.cjs'))
  return `require(${path}).buildSettings = ${JSON.stringify(changedSettings(settings))};`
}
