import { MagicString, type SourceMap } from 'magic-string'
import type { Component } from '../component/sfc/component'
import type { SourceFile } from '../source/source-file'
import { summarize, rewriteDirectives, type TransformSettings } from '../transform/transform'

export interface Output {
  code: string
  map: SourceMap
}

/** The edited text, with its source map. */
export function finish(output: MagicString, path: string): Output {
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, includeContent: true, hires: 'boundary' }),
  }
}

/** The SFC with its own directives rewritten. Those of a `<template src>` are in another file. */
export function rewriteComponent(
  file: SourceFile,
  component: Component | undefined,
  options: TransformSettings,
): MagicString {
  const output = new MagicString(file.text)
  if (!component?.directives.length) return output
  if (component.templateSection?.external) return output
  rewriteDirectives(output, component.directives, summarize(component, options), options)
  return output
}
