// Whether the CSS after a fix is what its rule has promised.
import type * as Postcss from 'postcss'
import { lazy } from '../../source/require'
import type { FixPromise } from '../../style-check/define-rule'

const postcss = lazy<typeof Postcss>(() => require('postcss'))

/** A declaration, or an at-rule that has no body. */
interface Statement {
  /** The at-rules and the selector around it, and then its property. */
  target: string
  value: string
  isImportant: boolean
}

function pathOf(node: Postcss.Node | undefined): string {
  if (node?.type === 'rule') return `${pathOf(node.parent)}${(node as Postcss.Rule).selector} { `
  if (node?.type !== 'atrule') return ''
  const { name, params, parent } = node as Postcss.AtRule
  return `${pathOf(parent)}@${name} ${params} { `
}

/** Comments and layout are left out, and so is how a compiler has split a rule. */
function statementsOf(css: string): Statement[] {
  const statements: Statement[] = []
  postcss()
    .parse(css, { map: false })
    .walk(node => {
      if (node.type === 'decl') {
        const target = pathOf(node.parent) + node.prop
        statements.push({ target, value: node.value, isImportant: !!node.important })
      } else if (node.type === 'atrule' && !node.nodes) {
        statements.push({ target: pathOf(node), value: '', isImportant: false })
      }
    })
  return statements
}

const differsAtMostInValue = (a: Statement, b: Statement | undefined): boolean =>
  a.target === b?.target && a.isImportant === b.isImportant

const isSame = (a: Statement, b: Statement | undefined): boolean =>
  differsAtMostInValue(a, b) && a.value === b!.value

/** For each target, the statement that wins the cascade, in the order of the CSS. */
function winnersAmong(statements: Statement[]): Statement[] {
  const winners = new Map<string, Statement>()
  for (const statement of statements) {
    const target = statement.target.toLowerCase()
    if (winners.get(target)?.isImportant && !statement.isImportant) continue
    // To delete it first moves the target to the end of the map.
    winners.delete(target)
    winners.set(target, statement)
  }
  return [...winners.values()]
}

function allPairs(before: Statement[], after: Statement[], agree: typeof isSame): boolean {
  return before.length === after.length && before.every((item, index) => agree(item, after[index]))
}

const KEEPS: Record<FixPromise, (before: Statement[], after: Statement[]) => boolean> = {
  'same CSS': (before, after) => allPairs(before, after, isSame),
  'same winners': (before, after) => allPairs(winnersAmong(before), winnersAmong(after), isSame),
  'other values': (before, after) => allPairs(before, after, differsAtMostInValue),
}

/** @param after Absent if the style no longer compiles. */
export function isKept(promise: FixPromise, before: string, after: string | undefined): boolean {
  // A new value may name a variable that only the bundler adds. If it does not, the build says so.
  if (after === undefined) return promise === 'other values'
  try {
    return before === after || KEEPS[promise](statementsOf(before), statementsOf(after))
  } catch {
    // A compiler may give text that is no CSS, which we cannot compare.
    return false
  }
}
