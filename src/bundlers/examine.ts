// All that the first pass works out for one file. It has no effects, so its result can be cached.
import type { MagicString } from 'magic-string'
import type { Component } from '../component/sfc/component'
import { analyseLoaded } from '../core/analyse-loaded'
import { rewriteComponent, type Output } from '../core/rewrite'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Stamp } from '../transform/stamp'
import { summarize, type TransformSettings } from '../transform/transform'
import type { Resolve } from '../workspace/host'
import type { ReadLog } from '../workspace/read-log'
import type { BuildConfig } from './config'
import { toOutput } from './output'
import { noteAttribute } from './request'
import { fullStamp } from './stamps'

/** `rewrite` runs no rules, so it only finds the problems of the directives and of the syntax. */
export type Task = 'check' | 'rewrite' | 'check and rewrite'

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
  /** Absent for the task `check`. */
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

async function examineAnew(
  config: BuildConfig,
  { file, task, resolve }: FirstPassJob,
): Promise<Findings> {
  const view = config.view(resolve)
  const options = task === 'rewrite' ? { ...config.options, rules: [] } : config.options
  const { component, problems, suppressed } = await analyseLoaded(file, { options, view })
  return {
    problems,
    externals: component?.externals ?? [],
    log: view.log,
    needsWatcher: problems.length > 0 || !!suppressed?.length || view.log.asksTable,
    rewritten: task === 'check' ? undefined : rewriteSfc(config, file, component),
  }
}

export function examine(config: BuildConfig, job: FirstPassJob): Promise<Findings> {
  return config.cache?.through(job, () => examineAnew(config, job)) ?? examineAnew(config, job)
}
