import { addAtRule } from './build-at-rule'
import { addDeclaration } from './build-declaration'
import { addRule } from './build-rule'
import { type StyleHints, type StylePlace, textAt } from './build-state'
import { hoistVariables } from './build-variable'
import type { Style } from './model'
import { VariableScope } from './selectors/variables'
import type { Statement } from './syntaxes/statement'
import { syntaxOf } from './syntaxes/syntax'

/** The `font:` of `font: { size: 1rem }`, which parsers take for a selector. */
const PROPERTY_GROUP = /^[\w-]+\s*:$/

/** `@at-root .a {}` and `@nest .a & {}` are rules, but `@at-root (without: media) {}` is not. */
function isRuleAtRoot({ name, children }: Statement, params: string): boolean {
  if (name !== 'at-root' && name !== 'nest') return false
  const hasSelector = params !== '' && !params.startsWith('(')
  return hasSelector && children !== undefined
}

const isInKeyframes = ({ parent }: StylePlace): boolean =>
  parent?.type === 'at-rule' && parent.name.endsWith('keyframes')

/** `font: { … }` as a property without a value. */
function asPropertyGroup(statement: Statement, headText: string): Statement {
  const { end } = statement.head
  return { ...statement, name: headText.slice(0, -1).trim(), head: { start: end, end } }
}

/** Adds a statement to the model, and corrects the parser's type. Returns its body's place. */
function addStatement(statement: Statement, place: StylePlace): StylePlace | undefined {
  if (statement.type === 'declaration') return addDeclaration(statement, place)

  const headText = textAt(place, statement.head)
  if (statement.type === 'at-rule') {
    return isRuleAtRoot(statement, headText)
      ? addRule(statement, { ...place, atRoot: true })
      : addAtRule(statement, place)
  }
  if (isInKeyframes(place)) return addAtRule({ ...statement, name: 'keyframe' }, place)
  if (PROPERTY_GROUP.test(headText)) {
    return addDeclaration(asPropertyGroup(statement, headText), place)
  }
  return addRule(statement, place)
}

function addBody(statements: Statement[], place: StylePlace): void {
  if (place.state.syntax.variables.areHoisted) hoistVariables(statements, place)
  for (const statement of statements) {
    const inside = addStatement(statement, place)
    if (inside && statement.children) addBody(statement.children, inside)
  }
}

/** Fills a style's model from its statements, resolving each selector once. */
export function buildStyle(style: Style, statements: Statement[], hints: StyleHints): void {
  const syntax = syntaxOf(style.language)
  const topLevel: StylePlace = {
    state: { style, syntax, hints, size: 0, hasImported: false },
    parentSelectors: undefined,
    atRoot: false,
    unknown: false,
    scope: new VariableScope(),
    propertyPrefix: '',
  }
  addBody(statements, topLevel)
}
