// The first pass for Jest. It checks no styles, because Jest's cache would hide their warnings
// after the first run.
import { MagicString } from 'magic-string'
import type { Component } from '../../component/sfc/component'
import type { CompilerOptions } from '../../component/sfc/settings'
import { analyse } from '../../core/analyse'
import { rewriteComponent } from '../../core/rewrite'
import type { Options } from '../../options/types'
import { toDiagnostic } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import type { Stamp } from '../../transform/stamp'
import { rewriteDirectives, summarize, type TransformSettings } from '../../transform/transform'
import { toLog } from '../format'
import { createPipeline, type Pipeline } from '../pipeline'
import { fullStamp, plannedStamp, planStamp } from '../stamps'

/** An SFC to transform, with the settings from Jest's config. */
export interface JestJob {
  source: string
  path: string
  root: string
  options: Options
  compilerOptions: CompilerOptions
}

export interface RewrittenSfc {
  code: string
  stamp?: Stamp
  /** Its `<template src>`, if that has directives. */
  external?: {
    path: string
    code: string
    /** Where the attributes of the SFC's `<template>` start. */
    attributeOffset: number
  }
}

export function pipelineFor({ options, root, compilerOptions }: JestJob): Pipeline {
  const pipeline = createPipeline({ ...options, check: false })
  // As in a library, each component carries its settings: a set-up file may call `vuePlugin()`
  // before any SFC has handed them to the runtime.
  pipeline.mayBeLibrary = true
  pipeline.config.compilerOptions = compilerOptions
  pipeline.config.configure(root, true)
  return pipeline
}

export async function rewriteForJest(job: JestJob): Promise<RewrittenSfc> {
  const pipeline = pipelineFor(job)
  const { options } = pipeline.config
  const file = new SourceFile(job.path, job.source)
  const { config } = pipeline
  const { component, problems } = await analyse(file, {
    options: config.options,
    view: config.view(),
  })
  const errors = problems.filter(({ severity }) => severity === 'error')
  if (errors.length) throw new Error(toLog(errors.map(toDiagnostic), job.root).message)

  planStamp(pipeline, file.path, fullStamp(config, file, component))
  return {
    code: rewriteComponent(file, component, options).toString(),
    stamp: plannedStamp(pipeline.stamps, job.path),
    external: component && rewriteExternal(component, options),
  }
}

function rewriteExternal(
  component: Component,
  options: TransformSettings,
): RewrittenSfc['external'] {
  const { templateSection, directives } = component
  if (!templateSection?.external || !directives.length) return undefined
  const { path, text } = directives[0].attribute.range.file
  const edited = new MagicString(text)
  rewriteDirectives(edited, directives, summarize(component, options), options)
  return { path, code: edited.toString(), attributeOffset: templateSection.attributeOffset }
}
