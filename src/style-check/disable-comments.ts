import type { Component } from '../component/sfc/component'
import type { Comment } from '../component/template/template'
import { addTo } from '../source/lists'
import type { Problem } from '../source/problem'
import { type Range, textOf } from '../source/source-file'
import type { Style } from '../stylesheet/model'

interface Switch {
  kind: string
  /** None stands for all. */
  rules: string[]
  range: Range
}

function toSwitch({ text, range }: Comment): Switch | [] {
  const match = /^[\s*]*bem-(disable-next-line|disable-line|disable|enable)(?=\s|$)(.*)/s.exec(text)
  // What follows ` -- ` is the author's reason.
  return match
    ? {
        kind: match[1],
        range,
        rules: match[2]
          .split(/\s--(?:\s|$)/)[0]
          .split(/[\s,]+/)
          .filter(Boolean),
      }
    : []
}

const lineOf = ({ file }: Range, offset: number): number => file.position(offset).line

/** Tells which problems the `bem-disable` comments of a file's styles and template leave. */
export function enabledBy(
  styles: Style[],
  component: Component | undefined,
): (problem: Problem) => boolean {
  const inStyles = styles.flatMap(style =>
    style.comments.map(range => ({ range, text: textOf(range).slice(2).replace(/\*\/$/, '') })),
  )
  const switches = [
    ...inStyles,
    ...(component?.comments ?? []),
    ...(component?.template.comments ?? []),
  ]
    .flatMap(toSwitch)
    .sort((a, b) => a.range.start - b.range.start)
  if (!switches.length) return () => true

  // No comment can stand inside a tag, so one that covers a tag's first line covers all of them.
  const tagEnds = new Map(
    component?.template.elements.map(({ range }) => [
      `${range.file.path}:${lineOf(range, range.start)}`,
      lineOf(range, range.end),
    ]),
  )
  const byLine = new Map<string, Switch[]>()
  for (const item of switches.filter(({ kind }) => kind.endsWith('line'))) {
    const { kind, range } = item
    const first =
      kind === 'disable-line' ? lineOf(range, range.start) : lineOf(range, range.end) + 1
    const last = tagEnds.get(`${range.file.path}:${first}`) ?? first
    for (let line = first; line <= last; line++) addTo(byLine, `${range.file.path}:${line}`, item)
  }
  const regions = switches.filter(({ kind }) => !kind.endsWith('line'))

  return ({ rule, range }) => {
    const covers = ({ rules }: Switch): boolean => !rules.length || rules.includes(rule)
    if (byLine.get(`${range.file.path}:${lineOf(range, range.start)}`)?.some(covers)) return false
    return (
      regions.findLast(
        item => item.range.file === range.file && item.range.start <= range.start && covers(item),
      )?.kind !== 'disable'
    )
  }
}
