// The check of a file that is open in an editor.
import { Reader } from '../navigate/reader'
import { isSourceOf, matcher } from '../options/filter'
import type { ResolvedOptions } from '../options/resolve'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { isCheckable } from '../workspace/file-kinds'
import { ignoreTestFor } from '../workspace/listing'
import type { View } from '../workspace/view'
import { analyse } from './analyse'
import type { CheckContext } from './analyse-sfc'

export interface Finding {
  problem: Problem
  /** The file whose check found it. */
  checkedPath: string
}

/** What `vue-bem check` skips, when it is run in `root`. */
function isSkipped(path: string, root: string, options: ResolvedOptions): boolean {
  if (!isSourceOf([root], path) || path.endsWith('.min.css')) return true
  const isExcluded = matcher(options.merged.exclude ?? [], [options.root])
  return isExcluded(path) || ignoreTestFor(root)(path, false)
}

/** A `<template src>` is checked with its components. Scripts and other files get no check. */
export function filesThatCheck(file: SourceFile, view: View): SourceFile[] {
  if (isCheckable(file.path)) return [file]
  return new Reader(view, file.path).ownersOf(file.path).flatMap(path => view.read(path) ?? [])
}

export async function analyseOpen(
  file: SourceFile,
  root: string,
  context: CheckContext,
): Promise<Finding[]> {
  const { options, view } = context
  if (isSkipped(file.path, root, options)) return []
  const checked = filesThatCheck(file, view)
  const findings: Finding[] = []
  for (const one of checked) {
    const { problems } = await analyse(one, context)
    const wanted = problems.filter(({ range }) => one === file || range.file.path === file.path)
    findings.push(...wanted.map(problem => ({ problem, checkedPath: one.path })))
  }
  return findings
}
