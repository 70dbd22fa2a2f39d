import type { Component } from '../component/sfc/component'
import type { Comment } from '../component/template/template'
import { addTo } from '../source/lists'
import type { Problem } from '../source/problem'
import { type Range, textOf } from '../source/source-file'
import type { Style } from '../stylesheet/model'

/** `bem-disable-line a/b, c/d`. The groups are the kind, and all that follows it. */
const SWITCH = /^[\s*]*bem-(disable-next-line|disable-line|disable|enable)(?=\s|$)(.*)/s
/** What follows ` -- ` is the author's reason. */
const REASON_START = /\s--(?:\s|$)/
const RULE_SEPARATOR = /[\s,]+/
/** The end of a block comment, with any number of stars before the slash. */
const COMMENT_END = /(?<!\*)\*+\/$/

/** A comment that turns rules off or on. */
export interface RuleSwitch {
  kind: 'disable-next-line' | 'disable-line' | 'disable' | 'enable'
  /** The names of the rules. An empty list stands for all rules. */
  rules: string[]
  range: Range
}

/** The `bem-disable` and `bem-enable` comments of some styles and of their component. */
export function switchesIn(styles: Style[], component: Component | undefined): RuleSwitch[] {
  return commentsIn(styles, component)
    .flatMap(comment => parseSwitch(comment) ?? [])
    .sort((a, b) => a.range.start - b.range.start)
}

/** Gives the problems that no comment covers, and for each comment, the rules that it has silenced. */
export function applySwitches(
  problems: Problem[],
  switches: RuleSwitch[],
  component: Component | undefined,
): { enabled: Problem[]; silenced: Map<RuleSwitch, string[]> } {
  const silenced = new Map<RuleSwitch, string[]>()
  if (!switches.length) return { enabled: problems, silenced }

  const byLine = indexByLine(switches.filter(isForOneLine), component)
  const regions = switches.filter(item => !isForOneLine(item))
  const enabled: Problem[] = []
  for (const problem of problems) {
    const { rule, range } = problem
    const forLine = byLine.get(lineKey(range, firstLine(range))) ?? []
    const covering = forLine.filter(item => appliesTo(item, rule))
    // The last `bem-disable` or `bem-enable` before the problem decides.
    const latest = regions.findLast(item => isBefore(item.range, range) && appliesTo(item, rule))
    if (latest?.kind === 'disable') covering.push(latest)

    for (const item of covering) addTo(silenced, item, rule)
    if (!covering.length) enabled.push(problem)
  }
  return { enabled, silenced }
}

function commentsIn(styles: Style[], component: Component | undefined): Comment[] {
  // Both `//` and `/*` are two characters long.
  const inStyles = styles
    .flatMap(style => style.comments)
    .map(range => ({ range, text: textOf(range).slice(2).replace(COMMENT_END, '') }))
  return [...inStyles, ...(component?.comments ?? []), ...(component?.template.comments ?? [])]
}

function parseSwitch({ text, range }: Comment): RuleSwitch | undefined {
  const match = SWITCH.exec(text)
  if (!match) return undefined
  const [, kind, rest] = match
  const [ruleList] = rest.split(REASON_START)
  const rules = ruleList.split(RULE_SEPARATOR).filter(Boolean)
  return { kind: kind as RuleSwitch['kind'], rules, range }
}

function isForOneLine({ kind }: RuleSwitch): boolean {
  return kind === 'disable-line' || kind === 'disable-next-line'
}

/**
 * Indexes each comment by the `lineKey` of every line that it disables. A comment cannot be written
 * inside a tag, so disabling a tag's first line disables all of its lines.
 */
function indexByLine(
  switches: RuleSwitch[],
  component: Component | undefined,
): Map<string, RuleSwitch[]> {
  const lastLineOfTag = new Map<string, number>()
  for (const { range } of component?.template.elements ?? []) {
    lastLineOfTag.set(lineKey(range, firstLine(range)), lastLine(range))
  }

  const byLine = new Map<string, RuleSwitch[]>()
  for (const item of switches) {
    const { kind, range } = item
    const first = kind === 'disable-line' ? firstLine(range) : lastLine(range) + 1
    const last = lastLineOfTag.get(lineKey(range, first)) ?? first
    for (let line = first; line <= last; line++) addTo(byLine, lineKey(range, line), item)
  }
  return byLine
}

const appliesTo = ({ rules }: RuleSwitch, rule: string): boolean =>
  !rules.length || rules.includes(rule)

const isBefore = (a: Range, b: Range): boolean => a.file === b.file && a.start <= b.start
const firstLine = ({ file, start }: Range): number => file.position(start).line
const lastLine = ({ file, end }: Range): number => file.position(end).line

/** With `<template src>` or `<style src>`, a component spans files, so the key names the file. */
const lineKey = ({ file }: Range, line: number): string => `${file.path}:${line}`
