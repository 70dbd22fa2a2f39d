import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import type { Edit } from '../../../source/problem'
import { mayBeKeptApart } from '../../../stylesheet/conditional-comments'
import { removal } from '../../../stylesheet/edits'
import { type AtRule, codeOf, type Declaration, type StyleRule } from '../../../stylesheet/model'
import { mayBeFallback, withoutPrefixes } from '../../../stylesheet/values/fallback'
import { signatureOf } from '../../../stylesheet/values/signature'
import { isPreprocessed, tokensOf } from '../../../stylesheet/values/tokens'
import { defineRule } from '../../define-rule'
import { keys, oneOf, patterns } from '../../schemas'
import { isPlainProperty } from '../../support/dialect'

/** `f(1)` or `map.get($a, b)`. */
const STARTS_WITH_CALL = /^[\w.-]+\(/
/** The name of each function that a value calls. */
const CALLED_NAME = /[\w.-]+(?=\()/g
/** Built-in CSS functions. In a preprocessor, these have no side effects. */
const CSS_FUNCTION =
  /^(?:-\w+-)?(?:calc|min|max|clamp|var|env|url|rgba?|hsla?|repeat|minmax|rect|cubic-bezier|[\w-]+-gradient|(?:translate|scale|rotate|skew)\w*)$/i
const VARIABLE = /[$@][\w-]+/g
const REPEATED_ON_PURPOSE = new Set(['src', 'composes'])

const plainValue = ({ value }: Declaration): string => value.replace(/\s+/g, ' ')

const valuesDiffer = (a: Declaration, b: Declaration): boolean => plainValue(a) !== plainValue(b)

function syntaxesMayDiffer(a: Declaration, b: Declaration): boolean {
  if (!valuesDiffer(a, b)) return false
  if (isPreprocessed(a) || isPreprocessed(b)) return true
  return signatureOf(tokensOf(a)) !== signatureOf(tokensOf(b))
}

function onlyPrefixesDiffer(a: Declaration, b: Declaration): boolean {
  const [first, second] = [a, b].map(declaration => plainValue(declaration).toLowerCase())
  return first !== second && withoutPrefixes(first) === withoutPrefixes(second)
}

/** For each mode of the `ignore` option, whether it allows two declarations in a row. */
const EXCUSES = {
  'consecutive-duplicates': () => true,
  'consecutive-duplicates-with-different-values': valuesDiffer,
  'consecutive-duplicates-with-different-syntaxes': syntaxesMayDiffer,
  'consecutive-duplicates-with-same-prefixless-values': onlyPrefixesDiffer,
} satisfies Record<string, (a: Declaration, b: Declaration) => boolean>

const MODES = Object.keys(EXCUSES) as (keyof typeof EXCUSES)[]
/** This mode also allows a fallback for older browsers anywhere in the rule. */
const DEFAULT_MODE = 'consecutive-duplicates-with-different-syntaxes'

const schema = keys({
  ignore: v.optional(v.array(oneOf(MODES)), [DEFAULT_MODE]),
  ignoreProperties: v.optional(patterns('i'), []),
})

interface Duplicate {
  winner: Declaration
  loser: Declaration
  fix?: Edit
}

export default defineRule({
  name: 'css/no-duplicate-properties',
  kind: 'defect',
  description: 'Finds a property that is set twice in one rule.',
  fixable: true,
  fixPromise: 'same winners',
  options: schema,
  messages: {
    duplicate: (property: string, line: number) =>
      `This "${property}" has no effect, as the one at line ${line} wins. Remove one.`,
  },
  check({ rules, atRules, options, messages, report }) {
    for (const parent of [...rules, ...atRules]) {
      for (const { winner, loser, fix } of duplicatesIn(parent, options)) {
        const { line } = winner.range.file.position(winner.range.start)
        report(loser.propertyRange, messages.duplicate(loser.property, line), fix)
      }
    }
  },
})

function duplicatesIn(
  { children = [], style }: StyleRule | AtRule,
  { ignore, ignoreProperties }: v.InferOutput<typeof schema>,
): Duplicate[] {
  const duplicates: Duplicate[] = []
  const winners = new Map<string, Declaration>()
  // The current run of declarations that set the same property, with or without a prefix.
  let row: Declaration[] = []

  for (const current of children) {
    if (current.type !== 'declaration' || current.isVariable) continue
    const { property } = current
    if (row.length && !differOnlyByPrefix(row[0], current)) row = []
    const isConsecutive = row.some(other => other.property === property)
    row.push(current)
    if (mayRepeat(property) || matchesAny(ignoreProperties, property)) continue

    const earlier = winners.get(property)
    winners.set(property, current)
    if (!earlier) continue
    const earlierWins = isImportant(earlier) && !isImportant(current)
    const [winner, loser] = earlierWins ? [earlier, current] : [current, earlier]
    winners.set(property, winner)

    if (mayBeKeptApart(style, earlier.range, current.range)) continue
    if (isConsecutive && ignore.some(mode => EXCUSES[mode](earlier, current))) continue
    const isFallback = mayBeFallback(loser, winner)
    if (isFallback && ignore.includes(DEFAULT_MODE)) continue
    duplicates.push({ winner, loser, fix: isFallback ? undefined : fixFor(winner, loser) })
  }
  return duplicates
}

/** `mask-size` and `-webkit-mask-size`. */
function differOnlyByPrefix(a: Declaration, b: Declaration): boolean {
  return withoutPrefixes(a.property) === withoutPrefixes(b.property)
}

/** `src` and `composes` may be repeated. `--a` and `#{$side}-width` are not checked. */
function mayRepeat(property: string): boolean {
  return REPEATED_ON_PURPOSE.has(property) || !isPlainProperty(property)
}

/** `color: $brand` is important after `$brand: red !important`. */
function isImportant({ important, value, style }: Declaration): boolean {
  if (important || style.language === 'css') return important
  return (value.match(VARIABLE) ?? []).some(name => {
    const settings = style.declarations.filter(other => other.isVariable && other.property === name)
    return settings.length > 0 && settings.every(setting => setting.important)
  })
}

function fixFor(winner: Declaration, loser: Declaration): Edit | undefined {
  if (hasNestedProperties(loser) || mayBeLookedUp(loser)) return undefined
  if (mayBeDropped(winner) && mayComputeOtherValue(winner, loser)) return undefined
  const needsProof = isComputed(loser) || isComputed(winner) || mayBeReadInLess(loser)
  // A mixin's values depend on its callers, which may be in other projects.
  if (needsProof && loser.unknown) return undefined
  return { ...removal(loser), needsProof }
}

/** A variable or a function may add `!important`, and a function may set a variable. */
function isComputed(declaration: Declaration): boolean {
  if (declaration.style.language === 'css') return false
  const called = declaration.value.match(CALLED_NAME) ?? []
  return isPreprocessed(declaration) || called.some(name => !CSS_FUNCTION.test(name))
}

/** In Less, `$width` reads the last `width` of the rule. */
function mayBeReadInLess({ style, property }: Declaration): boolean {
  return style.language === 'less' && style.code.includes(`$${property}`)
}

/** Sass's `margin: 0 { top: 1px }`. */
function hasNestedProperties({ style, range }: Declaration): boolean {
  const rest = codeOf(style, { ...range, start: range.end, end: style.range.end })
  return rest.trimStart().startsWith('{')
}

/** In Stylus, `@width` reads the `width` before it. */
function mayBeLookedUp({ style, property }: Declaration): boolean {
  return style.language === 'stylus' && style.code.includes(`@${property}`)
}

/** Even the same `$height` has two values if a variable is set between the declarations. */
function mayComputeOtherValue(a: Declaration, b: Declaration): boolean {
  if (valuesDiffer(a, b)) return true
  const from = Math.min(a.range.start, b.range.start)
  const to = Math.max(a.range.start, b.range.start)
  return a.style.declarations.some(
    ({ isVariable, range }) => isVariable && from < range.start && range.start < to,
  )
}

/** Sass drops a declaration whose value is null, and then the duplicate applies after all. */
function mayBeDropped(declaration: Declaration): boolean {
  const { style, value } = declaration
  if (isPreprocessed(declaration)) return true
  // In Stylus, any word may be a variable.
  if (style.language === 'stylus') return true
  if (style.language === 'css') return false
  return value === 'null' || STARTS_WITH_CALL.test(value)
}
