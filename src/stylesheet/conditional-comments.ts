// uni-app compiles conditionally, by `#ifdef`, `#ifndef` and `#endif` in comments.

import { type Range, textOf } from '../source/source-file'
import type { Style } from './model'

/** A comment that opens or closes a branch. */
interface BranchBoundary {
  offset: number
  /** The innermost branch that is open after it, as the offset of that branch's `#ifdef`. */
  branch?: number
}

const DIRECTIVE = /#(ifn?def|endif)\b/

const boundariesByStyle = new WeakMap<Style, BranchBoundary[]>()

function findBoundaries({ comments }: Style): BranchBoundary[] {
  const boundaries: BranchBoundary[] = []
  const openBranches: number[] = []
  for (const comment of comments) {
    const directive = DIRECTIVE.exec(textOf(comment))?.[1]
    if (!directive) continue
    if (directive === 'endif') {
      openBranches.pop()
    } else {
      openBranches.push(comment.start)
    }
    boundaries.push({ offset: comment.start, branch: openBranches.at(-1) })
  }
  return boundaries
}

function branchAt(style: Style, { start }: Range): number | undefined {
  if (!boundariesByStyle.has(style)) boundariesByStyle.set(style, findBoundaries(style))
  const boundaries = boundariesByStyle.get(style)!
  return boundaries.findLast(({ offset }) => offset < start)?.branch
}

/** Whether two ranges are in different `#ifdef` branches, so a build may keep only one of them. */
export const mayBeKeptApart = (style: Style, first: Range, second: Range): boolean =>
  branchAt(style, first) !== branchAt(style, second)
