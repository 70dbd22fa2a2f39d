// All that the first pass works out for one file. It has no effects, so its result can be cached.
import { setImmediate as yieldToServer } from 'node:timers/promises'
import type { MagicString } from 'magic-string'
import type { Component } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import { uncheckedSheetsOf } from '../core/loaded-sheets'
import { rewriteComponent, type Output } from '../core/rewrite'
import { type Problem, problemKey } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Stamp } from '../transform/stamp'
import { summarize, type TransformSettings } from '../transform/transform'
import type { Resolve } from '../workspace/host'
import type { ReadLog } from '../workspace/read-log'
import type { View } from '../workspace/view'
import type { BuildConfig } from './config'
import { toOutput } from './output'
import { noteAttribute } from './request'
import { fullStamp } from './stamps'

/**
 * - `rewrite` runs no rules, so it only finds the problems of the directives and of the syntax.
 * - `check alone` leaves out the sheets that the file imports, which the other checks include.
 */
export type Task = 'rewrite' | 'check' | 'check and rewrite' | 'check alone'

export interface FirstPassJob {
  file: SourceFile
  task: Task
  resolve?: Resolve
}

export interface Rewritten {
  /** Absent if the code stays as it is. */
  output?: Output
  stamp: Stamp
  hasTypeScript: boolean
}

export interface Findings {
  problems: Problem[]
  /** The SFC's `src` files, and the sheets that count as its own. */
  externals: SourceFile[]
  log: ReadLog
  /**
   * A file that the bundler does not watch may change the result: any file if the check has asked
   * the table, and a new file of suppressions if it has found a problem.
   */
  needsWatcher: boolean
  /** Absent for a task that only checks. */
  rewritten?: Rewritten
}

/** Adds a `TemplateNote` to a `<template>` that may reach the first pass without its SFC. */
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

function rewriteSfc(
  config: BuildConfig,
  file: SourceFile,
  component: Component | undefined,
): Rewritten {
  const edited = rewriteComponent(file, component, config.options)
  if (component) addTemplateNote(edited, component, config.options)
  return {
    output: toOutput(edited, file.path, config),
    stamp: fullStamp(config, file, component),
    hasTypeScript: !!component?.typescript,
  }
}

/** Many components may import one theme, which is checked once. */
function examineImported(
  config: BuildConfig,
  path: string,
  view: View,
  resolve: Resolve | undefined,
): Promise<Findings | undefined> {
  return view.shared(['imported sheet', path], async view => {
    const file = view.read(path)
    const findings = file && (await examine(config, { file, task: 'check alone', resolve }))
    if (findings) view.log.inner.add(findings.log)
    return findings
  })
}

async function examineAnew(config: BuildConfig, job: FirstPassJob): Promise<Findings> {
  const { file, task, resolve } = job
  const view = config.view(resolve)
  const options = task === 'rewrite' ? { ...config.options, rules: [] } : config.options
  const analysis = await analyse(file, { options, view })
  const { component, problems, suppressed = [] } = analysis
  let needsWatcher = problems.length > 0 || suppressed.length > 0

  const own = new Set(problems.map(problemKey))
  const sheets =
    task === 'check alone' ? [] : await uncheckedSheetsOf(file, analysis, { options, view })
  for (const path of sheets) {
    // An entry may have hundreds of partials, and a dev server has to answer in between.
    if (config.developing) await yieldToServer()
    const found = await examineImported(config, path, view, resolve)
    if (!found) continue
    problems.push(...found.problems.filter(problem => !own.has(problemKey(problem))))
    needsWatcher ||= found.needsWatcher
  }

  const rewrites = task === 'rewrite' || task === 'check and rewrite'
  return {
    problems,
    externals: component?.externals ?? [],
    log: view.log,
    needsWatcher: needsWatcher || view.log.asksTable,
    rewritten: rewrites ? rewriteSfc(config, file, component) : undefined,
  }
}

export function examine(config: BuildConfig, job: FirstPassJob): Promise<Findings> {
  return config.cache?.through(job, () => examineAnew(config, job)) ?? examineAnew(config, job)
}
