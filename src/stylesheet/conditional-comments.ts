import { type Range, textOf } from '../source/source-file'
import type { Style } from './model'

/** From each of these offsets on, the start of the innermost `#ifdef` that is open. */
const branches = new WeakMap<Style, { from: number; branch?: number }[]>()

function branchAt(style: Style, { start }: Range): number | undefined {
  if (!branches.has(style)) {
    const open: number[] = []
    branches.set(
      style,
      style.comments.flatMap(comment => {
        const mark = /#(ifn?def|endif)\b/.exec(textOf(comment))?.[1]
        if (mark === 'endif') open.pop()
        else if (mark) open.push(comment.start)
        return mark ? { from: comment.start, branch: open.at(-1) } : []
      }),
    )
  }
  return branches.get(style)!.findLast(({ from }) => from < start)?.branch
}

/** Whether uni-app's conditional compilation, which is written in comments, may keep two places of a style apart. */
export const mayBeKeptApart = (style: Style, first: Range, second: Range): boolean =>
  branchAt(style, first) !== branchAt(style, second)
