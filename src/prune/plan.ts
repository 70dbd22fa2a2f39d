// Decides which statements of one style go with its dead selectors. It only reads the model, and
// may be wrong about a mixin. `verify.ts` then compiles the result.
import type { Edit } from '../source/problem'
import { contains, placeKey, textOf, type Range } from '../source/source-file'
import { DEFINITIONS, keepsParentSelectors } from '../stylesheet/at-rule-names'
import type { AtRule, Selector, Style, StyleChild, StyleRule } from '../stylesheet/model'
import { removalsOf, withComments, withoutMembers } from '../stylesheet/remove-text'
import { allParts, lineage } from '../stylesheet/selectors/query'
import { syntaxOf } from '../stylesheet/syntaxes/syntax'

/**
 * - `goes`: it is dead, or nothing is left in it
 * - `serves`: it is only there for the statements beside it, as a variable is, and goes with its parent
 */
type Fate = 'goes' | 'serves' | 'stays'

interface Outcome {
  fate: Fate
  /** The statements to remove, as long as the parent stays. */
  removed: Range[]
  /** The edits of selector lists. */
  edits: Edit[]
}

export interface StylePlan {
  edits: Edit[]
  /** The `selectorKey` of each dead selector that the edits take out of the CSS. */
  gone: Set<string>
  /** The dead rules of which we remove a mixin's call or an unknown selector, on a guess. */
  guesses: Set<Range>
}

/** These bring declarations into the rule around them. */
const BRINGS_DECLARATIONS = new Set(['extend', 'extends', 'apply'])
const STAYS: Outcome = { fate: 'stays', removed: [], edits: [] }

/** It is the same in each reading of a file. */
export const selectorKey = ({ range, text }: Selector): string => `${placeKey(range)} ${text}`

const isElse = (node: StyleChild | undefined): boolean =>
  node?.type === 'at-rule' && node.name.startsWith('else')

function rulesBelow(node: StyleChild, mixinRules: Map<Range, StyleRule>): StyleRule[] {
  if (node.type === 'declaration') return []
  return (node.children ?? []).flatMap(child => {
    const own = child.type === 'rule' ? child : mixinRules.get(child.range)
    return [...(own ? [own] : []), ...rulesBelow(child, mixinRules)]
  })
}

class Planner {
  readonly gone = new Set<string>()
  readonly guesses = new Set<Range>()
  /** The rule that each `@include e(title) {}` has made, by the range of that call. */
  private readonly mixinRules: Map<Range, StyleRule>

  /** @param careful The dead rules in which nothing is removed on a guess. */
  constructor(
    private readonly style: Style,
    private readonly dead: Set<string>,
    private readonly careful: Set<Range>,
  ) {
    const made = style.rules.filter(({ fromMixin }) => fromMixin)
    this.mixinRules = new Map(made.map(rule => [rule.range, rule]))
  }

  /** @param deadRule The rule that the declarations here belong to, if that is dead. */
  body(nodes: StyleChild[], deadRule: StyleRule | undefined): Outcome[] {
    const outcomes: Outcome[] = []
    // An `@if` can only go if its `@else` does, so we start from the end.
    for (const [index, node] of [...nodes.entries()].reverse()) {
      const hasElse = isElse(nodes[index + 1]) && outcomes[0].fate !== 'goes'
      outcomes.unshift(this.statement(node, deadRule, hasElse))
    }
    return outcomes
  }

  private readonly isDead = (selector: Selector): boolean => this.dead.has(selectorKey(selector))

  private statement(node: StyleChild, deadRule: StyleRule | undefined, hasElse: boolean): Outcome {
    if (node.type === 'rule') return this.rule(node, node, deadRule)
    if (node.type === 'declaration') {
      if (!node.isVariable) return deadRule ? this.removal(node) : STAYS
      return { ...STAYS, fate: textOf(node.range).includes('!global') ? 'stays' : 'serves' }
    }

    const { name, children } = node
    const mixinRule = this.mixinRules.get(node.range)
    if (mixinRule) return this.rule(mixinRule, node, deadRule)
    if (BRINGS_DECLARATIONS.has(name)) return deadRule ? this.removal(node) : STAYS
    if (!children) return name === 'include' && this.guess(deadRule) ? this.removal(node) : STAYS

    // A component's own mixin is checked, and may have dead rules of its own.
    if (DEFINITIONS.has(name)) return { ...this.container(node, undefined, false), fate: 'serves' }
    if (name === 'include') {
      const isFollowed = children.every(child => child.type !== 'declaration' || child.rule)
      const isDead = !!deadRule && (isFollowed || this.guess(deadRule))
      return this.container(node, isDead ? deadRule : undefined, true)
    }
    if (!keepsParentSelectors(name) && name !== 'at-root') return STAYS

    // An empty `@layer` still sets the order of the layers.
    return this.container(node, deadRule, !hasElse && (name !== 'layer' || !node.params))
  }

  private rule(rule: StyleRule, node: StyleRule | AtRule, outer: StyleRule | undefined): Outcome {
    const { selectors } = rule
    const isUnknown = rule.unknown || selectors.some(({ unknown }) => unknown)
    const isDead = selectors.length > 0 && selectors.every(this.isDead)
    const deadRule = isDead ? rule : isUnknown && this.guess(outer) ? outer : undefined

    const outcome = this.container(node, deadRule, true)
    if (isDead && (outcome.fate === 'goes' || !this.careful.has(rule.range))) {
      for (const selector of selectors) this.gone.add(selectorKey(selector))
    }
    if (outcome.fate === 'goes' || rule.fromMixin) return outcome
    return { ...outcome, edits: [...outcome.edits, ...this.listEdits(rule)] }
  }

  private container(
    node: StyleRule | AtRule,
    deadRule: StyleRule | undefined,
    mayGo: boolean,
  ): Outcome {
    const outcomes = this.body(node.children!, deadRule)
    const removed = outcomes.flatMap(outcome => outcome.removed)
    const edits = outcomes.flatMap(outcome => outcome.edits)
    const isEmptied = outcomes.every(({ fate }) => fate !== 'stays')
    if (!isEmptied || !(deadRule || removed.length)) return { fate: 'stays', removed, edits }

    if (!mayGo) return { fate: 'serves', removed, edits }
    return deadRule || !this.hasOwnComment(node, removed)
      ? this.removal(node)
      : { fate: 'stays', removed, edits }
  }

  /** Where indentation nests, a rule with only a comment would take the next rule's body. */
  private hasOwnComment({ fullRange }: StyleRule | AtRule, removed: Range[]): boolean {
    if (syntaxOf(this.style.language).nestsByIndentation) return false
    return this.style.comments.some(
      comment => contains(fullRange, comment) && !removed.some(range => contains(range, comment)),
    )
  }

  /** A selector can leave its list if all that is nested below it, for that selector, is dead too. */
  private listEdits(rule: StyleRule): Edit[] {
    const members = [...new Map(rule.selectors.map(({ range }) => [range.start, range])).values()]
    if (members.length < 2) return []

    const below = rulesBelow(rule, this.mixinRules)
    const nested = below.filter(({ emits }) => emits).flatMap(({ selectors }) => selectors)
    const ownOf = (member: Range): Selector[] =>
      rule.selectors.filter(({ range }) => range.start === member.start)
    const selectorsOf = (member: Range): Selector[] => [
      ...(rule.emits ? ownOf(member) : []),
      ...nested.filter(selector =>
        allParts([selector])
          .flatMap(lineage)
          .some(part => part.rule === rule && contains(member, part.range)),
      ),
    ]
    // In native nesting, `&` has the specificity of the strongest selector of the list.
    const sizes = new Set(rule.selectors.map(({ parts }) => parts.length))
    if (this.style.language === 'css' && below.length && sizes.size > 1) return []

    const removed = members.filter(
      member => selectorsOf(member).length && selectorsOf(member).every(this.isDead),
    )
    if (!removed.length || removed.length === members.length) return []
    for (const selector of removed.flatMap(selectorsOf)) this.gone.add(selectorKey(selector))
    return withoutMembers(
      members.sort((a, b) => a.start - b.start),
      removed,
      this.style,
    )
  }

  private guess(deadRule: StyleRule | undefined): boolean {
    if (!deadRule || this.careful.has(deadRule.range)) return false
    this.guesses.add(deadRule.range)
    return true
  }

  private removal({ fullRange }: StyleChild): Outcome {
    return { fate: 'goes', removed: [withComments(fullRange, this.style)], edits: [] }
  }
}

/**
 * @param dead The `selectorKey` of each dead selector.
 * @param careful Those `guesses` of an earlier plan that the compiler has shown to be wrong.
 */
export function planStyle(style: Style, dead: Set<string>, careful: Set<Range>): StylePlan {
  const topLevel = [...style.rules, ...style.atRules, ...style.declarations]
    .filter(node => !node.parent && !(node.type === 'rule' && node.fromMixin))
    .sort((a, b) => a.range.start - b.range.start)
  const planner = new Planner(style, dead, careful)
  const outcomes = planner.body(topLevel, undefined)

  const edits = [
    ...removalsOf(outcomes.flatMap(({ removed }) => removed)),
    ...outcomes.flatMap(outcome => outcome.edits),
  ]
  return { edits, gone: planner.gone, guesses: planner.guesses }
}
