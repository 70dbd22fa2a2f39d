// Converts compiled selectors to the model's selectors, and finds each part's range in the source.
import { enforce } from '../../source/limits'
import { SourceFile } from '../../source/source-file'
import { mightBe } from '../../source/unknown'
import type { Part, Selector, StyleRule } from '../model'
import { parseSelectors } from '../selectors/parse'
import { allParts } from '../selectors/query'
import { type ParentSelectors, resolveSelectors } from '../selectors/resolve'

/** The parts in the source that a part of a compiled selector may come from. */
interface SourceParts {
  rule: StyleRule
  /** The parts of the parent selectors, by `keyOf`. */
  inherited: Map<string, Part>
  /** The parts that the rule itself writes. They may be partly unknown. */
  written: Part[]
}

const keyOf = ({ kind, text }: Part): string => `${kind} ${text}`
const byKey = (parts: Part[]): Map<string, Part> => new Map(parts.map(part => [keyOf(part), part]))

/** The longest parent class that a name starts with: `card` for `card__title`. */
function extendedBy({ value }: Part, { inherited }: SourceParts): Part | undefined {
  const classes = [...inherited.values()].filter(({ kind }) => kind === 'class')
  const prefixes = classes.filter(parent => value.startsWith(parent.value))
  return prefixes.sort((a, b) => b.value.length - a.value.length).at(0)
}

function alignPart(part: Part, origins: SourceParts): Part {
  const { rule, inherited, written } = origins
  const sameKind = written.filter(({ kind }) => kind === part.kind || kind === 'unknown')
  const spelledOut = sameKind.find(({ value }) => value === part.value)
  const parent = inherited.get(keyOf(part))
  if (parent && !spelledOut) return parent

  const source = spelledOut ?? sameKind.find(({ value }) => mightBe(value, part.value))
  const isSuffix = part.kind === 'class' && (source ? !!source.extended : !!rule.fromMixin)
  return {
    ...part,
    range: source?.range ?? rule.range,
    extended: isSuffix ? extendedBy(part, origins) : undefined,
    inner: part.inner?.map(selector => alignSelector(selector, origins)),
  }
}

function alignSelector(selector: Selector, origins: SourceParts): Selector {
  const parts = selector.parts.map(part => alignPart(part, origins))
  return { ...selector, parts, range: origins.rule.range }
}

/** @param rule Its `selectors` were resolved without the compiler. An `@include` has none. */
export function alignEmitted(
  emitted: string[],
  rule: StyleRule,
  parents: ParentSelectors,
): Selector[] {
  const texts = new Set(emitted)
  enforce('selectorCount', texts.size, rule.range)
  const inherited = byKey(Array.isArray(parents) ? allParts(parents) : [])
  // Resolving repeats a written part for each parent selector, and one copy is enough.
  const written = byKey(allParts(rule.selectors).filter(part => part.rule === rule))
  // A part that is wholly unknown matches any name, so the parts that spell more are tried first.
  const bestFirst = [...written.values()].sort((a, b) => b.value.length - a.value.length)
  const origins: SourceParts = { rule, inherited, written: bestFirst }

  return [...texts].flatMap(text => {
    enforce('selectorLength', text.length, rule.range)
    const parsed = parseSelectors(text, new SourceFile('', text).range(0, text.length), [])
    const selectors = resolveSelectors(parsed, undefined, rule, false)
    return selectors.map(selector => alignSelector(selector, origins))
  })
}
