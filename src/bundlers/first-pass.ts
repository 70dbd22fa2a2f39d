import { MagicString } from 'magic-string'
import type { Component } from '../component/sfc/component'
import { readDirectives } from '../component/template/read-directives'
import { readTemplate } from '../component/template/read-template'
import { rewriteComponent, type Output } from '../core/rewrite'
import { SourceFile } from '../source/source-file'
import { rewriteDirectives, summarize, type TransformSettings } from '../transform/transform'
import { isStylesheet } from '../workspace/file-kinds'
import { checkModule, type CheckHooks } from './check'
import type { BuildConfig } from './config'
import type { Log } from './format'
import { toOutput } from './output'
import type { Pipeline } from './pipeline'
import { noteAttribute, parseRequest, type TemplateNote } from './request'
import { planStamp } from './stamps'
import { analyseLogged } from './watch'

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
    if (sheet) await checkAndReport(pipeline, sheet, bundler)
    return undefined
  }

  const file = new SourceFile(path, code)

  const isLoneTemplate = note && (note.external || !bundler.sectionsHoldSfc)
  if (isLoneTemplate) return rewriteTemplate(file, note, config)
  if (section) {
    if (!bundler.sectionsHoldSfc) return undefined
    // Run no rules: the SFC's main request reports the problems, and sections must not repeat them.
    return rewriteSfc(pipeline, file, (await analyseLogged(config, file, undefined, [])).component)
  }

  const component = await checkAndReport(pipeline, file, bundler)
  planStamp(pipeline, file, component)
  return rewriteSfc(pipeline, file, component)
}

/** Tells the bundler of a file's problems, and of the other files that its checks read. */
async function checkAndReport(
  pipeline: Pipeline,
  file: SourceFile,
  bundler: Bundler,
): Promise<Component | undefined> {
  const report = await checkModule(pipeline, file, bundler)
  report.dependencies.forEach(path => bundler.watch(path))
  if (report.needsWatcher) {
    const signal = pipeline.watch?.signalOf(file.path)
    if (signal) bundler.watch(signal)
    else bundler.skipCache?.()
  }
  for (const warning of report.warnings) bundler.warn(warning)
  if (report.error) bundler.error(report.error)
  return report.component
}

function rewriteSfc(
  { config, maps }: Pipeline,
  file: SourceFile,
  component: Component | undefined,
): Output | undefined {
  const edited = rewriteComponent(file, component, config.options)
  if (component) addTemplateNote(edited, component, config.options)
  const output = toOutput(edited, file.path, config)

  // vite/section-maps.ts needs the map again when Vue loads the script as a module of its own.
  const loadsScriptApart = component?.typescript && !config.developing
  if (output && loadsScriptApart && !config.skipsMaps) maps.set(file.path, output.map)
  else maps.delete(file.path)
  return output
}

/** Adds a `TemplateNote` to a `<template>` that may reach `rewriteTemplate` without its SFC. */
function addTemplateNote(
  edited: MagicString,
  component: Component,
  options: TransformSettings,
): void {
  if (!component.templateSection) return
  const { lang, external, attributeOffset } = component.templateSection
  const mayComeAlone = external || (lang !== 'html' && component.directives.length > 0)
  if (!mayComeAlone) return
  const note = { ...summarize(component, options), lang, external }
  edited.appendLeft(attributeOffset, noteAttribute(note))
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
