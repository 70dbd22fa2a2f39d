// The check of a file that is open in an editor.
import { Reader } from '../navigate/reader'
import type { Sources } from '../navigate/sources'
import { isSourceOf, matcher } from '../options/filter'
import type { ResolvedOptions } from '../options/resolve'
import { ignoreTestFor } from '../project/class-index/walk'
import { isCheckable } from '../project/file-kinds'
import type { Problem } from '../source/problem'
import { readSourceFile, type SourceFile } from '../source/source-file'
import { analyse } from './analyse'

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

/** A `<template src>` is checked with its components. Any other file that is no style has no check. */
export async function analyseOpen(
  file: SourceFile,
  root: string,
  options: ResolvedOptions,
  sources: Sources,
): Promise<Finding[]> {
  if (isSkipped(file.path, root, options)) return []
  const checked = isCheckable(file.path)
    ? [file]
    : new Reader(sources).ownersOf(file.path).map(readSourceFile)

  const findings: Finding[] = []
  for (const one of checked) {
    const { problems } = await analyse(one, options)
    const wanted = problems.filter(({ range }) => one === file || range.file.path === file.path)
    findings.push(...wanted.map(problem => ({ problem, checkedPath: one.path })))
  }
  return findings
}
