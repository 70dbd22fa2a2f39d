import { MagicString } from 'magic-string'
import { readDirectives } from '../component/template/read-directives'
import { readTemplate } from '../component/template/read-template'
import type { Output } from '../core/rewrite'
import { SourceFile } from '../source/source-file'
import { rewriteDirectives } from '../transform/transform'
import { isStylesheet } from '../workspace/file-kinds'
import { checkModule, type CheckHooks } from './check'
import type { BuildConfig } from './config'
import { examine, type FirstPassJob, type Rewritten } from './examine'
import type { Log } from './format'
import { recordMisuses } from './guard'
import { toOutput } from './output'
import type { Pipeline } from './pipeline'
import { parseRequest, type TemplateNote } from './request'
import { planStamp } from './stamps'

/** The bundler functions that the first pass calls. */
export interface Bundler extends CheckHooks {
  warn: (log: Log) => void
  error: (log: Log) => void
  watch: (path: string) => void
  /** Keeps the module out of the bundler's persistent cache. */
  skipCache?: () => void
  /** The code of a request such as `Card.vue?vue&type=style` is the whole SFC, as in webpack. */
  sectionsHoldSfc?: boolean
}

export function shouldRewrite({ config }: Pipeline, id: string): boolean {
  const { path, note, isAsset } = parseRequest(id)
  const isVirtual = id.startsWith('\0')
  if (isAsset || isVirtual || config.isPage(path)) return false
  return !!note || config.options.includes(path)
}

/** A `<style src>` has a query, and is checked with its SFC. */
export function shouldCheckSheet({ config: { options } }: Pipeline, id: string): boolean {
  const { path, section, isAsset } = parseRequest(id)
  if (section || isAsset || id.startsWith('\0')) return false
  return options.rules.length > 0 && options.includesSheet(path)
}

export const needsFirstPass = (pipeline: Pipeline, id: string): boolean =>
  shouldRewrite(pipeline, id) || shouldCheckSheet(pipeline, id)

/** The pass before Vue's compiler. It checks an SFC or a sheet, and turns directives into classes. */
export async function rewrite(
  pipeline: Pipeline,
  code: string,
  id: string,
  bundler: Bundler,
): Promise<Output | undefined> {
  const { config } = pipeline
  const { path, section, note } = parseRequest(id)
  if (!note && isStylesheet(path)) {
    // The disk's text is what the user can edit, and another plugin may have changed `code`.
    const sheet = config.view().read(path)
    if (sheet && pipeline.checkLater) pipeline.checkLater(sheet)
    else if (sheet) await checkAndReport(pipeline, { file: sheet, task: 'check' }, bundler)
    return undefined
  }

  const file = new SourceFile(path, code)

  const isLoneTemplate = note && (note.external || !bundler.sectionsHoldSfc)
  if (isLoneTemplate) return rewriteTemplate(file, note, config)
  if (section) {
    if (!bundler.sectionsHoldSfc) return undefined
    // Run no rules: the SFC's main request reports the problems, and sections must not repeat them.
    return (await examine(config, { file, task: 'rewrite' })).rewritten!.output
  }

  const rewritten =
    (await rewriteUnchecked(pipeline, file, bundler)) ??
    (await checkAndReport(pipeline, { file, task: 'check and rewrite' }, bundler))!
  planStamp(pipeline, path, rewritten.stamp)
  keepMap(pipeline, path, rewritten)
  return rewritten.output
}

/**
 * Rewrites an SFC and leaves its check for later, if the host allows that. Gives nothing for an SFC
 * that would render wrong classes, which has to fail.
 */
async function rewriteUnchecked(
  pipeline: Pipeline,
  file: SourceFile,
  { resolve }: Bundler,
): Promise<Rewritten | undefined> {
  const { config, checkLater } = pipeline
  if (!checkLater) return undefined
  const { problems, externals, rewritten } = await examine(config, {
    file,
    task: 'rewrite',
    resolve,
  })
  if (problems.some(({ severity }) => severity === 'error')) return undefined
  recordMisuses(pipeline, [file, ...externals], problems)
  checkLater(file)
  return rewritten
}

/** Tells the bundler of a file's problems, and of the other files that its checks read. */
async function checkAndReport(
  pipeline: Pipeline,
  job: FirstPassJob,
  bundler: Bundler,
): Promise<Rewritten | undefined> {
  const report = await checkModule(pipeline, job, bundler)
  report.dependencies.forEach(path => bundler.watch(path))
  if (report.needsWatcher) {
    const signal = pipeline.watch?.signalOf(job.file.path)
    if (signal) bundler.watch(signal)
    else bundler.skipCache?.()
  }
  for (const warning of report.warnings) bundler.warn(warning)
  if (report.error) bundler.error(report.error)
  return report.rewritten
}

/** vite/section-maps.ts needs the map again when Vue loads the script as a module of its own. */
function keepMap(
  { config, maps }: Pipeline,
  path: string,
  { output, hasTypeScript }: Rewritten,
): void {
  const loadsScriptApart = hasTypeScript && !config.developing
  if (output && loadsScriptApart && !config.skipsMaps) maps.set(path, output.map)
  else maps.delete(path)
}

/**
 * Rewrites a template on its own: a `<template src>`, or Pug that Vite's Vue plugin read from the
 * disk after an edit. Its problems are reported with its SFC.
 */
async function rewriteTemplate(
  file: SourceFile,
  note: TemplateNote,
  config: BuildConfig,
): Promise<Output | undefined> {
  const { options } = config
  if (!file.text.includes(options.directiveName)) return undefined
  const template = await readTemplate(
    file.range(0, file.text.length),
    note.lang,
    options.compilerOptions,
  )
  const { directives } = readDirectives(template, options, !!note.typescript)
  const edited = new MagicString(file.text)
  rewriteDirectives(edited, directives, note, options)
  return toOutput(edited, file.path, config)
}
