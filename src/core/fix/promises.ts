// Compares the CSS before and after a fix, in the way that the rule's `fixPromise` says.
import type * as Postcss from 'postcss'
import { lazy } from '../../source/require'
import type { FixPromise } from '../../style-check/define-rule'

const postcss = lazy<typeof Postcss>(() => require('postcss'))

/** A declaration, or an at-rule that has no body. */
interface CssLine {
  /** The at-rules and the selector around it, and then its property: `@media print { .a { top`. */
  target: string
  value?: string
  isImportant?: boolean
}

function pathOf(node: Postcss.Node | undefined): string {
  if (node?.type === 'rule') return `${pathOf(node.parent)}${(node as Postcss.Rule).selector} { `
  if (node?.type !== 'atrule') return ''
  const { name, params, parent } = node as Postcss.AtRule
  return `${pathOf(parent)}@${name} ${params} { `
}

/** Ignores comments, whitespace, and where the compiler has split a rule in two. */
function linesOf(css: string): CssLine[] {
  const lines: CssLine[] = []
  const root = postcss().parse(css, { map: false })
  root.walk(node => {
    if (node.type === 'atrule' && !node.nodes) lines.push({ target: pathOf(node) })
    if (node.type !== 'decl') return
    const target = pathOf(node.parent) + node.prop
    lines.push({ target, value: node.value, isImportant: !!node.important })
  })
  return lines
}

/** For each target, the line that wins the cascade, in the order of the CSS. */
function winnersAmong(lines: CssLine[]): CssLine[] {
  const winners = new Map<string, CssLine>()
  for (const line of lines) {
    const target = line.target.toLowerCase()
    if (winners.get(target)?.isImportant && !line.isImportant) continue
    // Deleting it first moves the target to the end of the map.
    winners.delete(target)
    winners.set(target, line)
  }
  return [...winners.values()]
}

/** For each promise, the part of the CSS that must stay the same. */
const MUST_STAY: Record<FixPromise, (lines: CssLine[]) => CssLine[]> = {
  'same CSS': lines => lines,
  'same winners': winnersAmong,
  'other values': lines => lines.map(line => ({ ...line, value: undefined })),
}

/** `before` and `after` are absent where the style does not compile. */
export function isKept(promise: FixPromise, before?: string, after?: string): boolean {
  if (before === undefined || before === after) return true
  // A new value may name a variable that only the bundler adds. If it does not, the build says so.
  if (after === undefined) return promise === 'other values'
  const keptPart = (css: string): string => JSON.stringify(MUST_STAY[promise](linesOf(css)))
  try {
    return keptPart(before) === keptPart(after)
  } catch {
    // A compiler may give text that is not valid CSS, which we cannot compare.
    return false
  }
}
