// A name may be spread over rules, as in `&__title { &-bar {} }`, and one suffix may serve several
// classes, as in `.card, .row { &__title {} }`. Where no suffix can give the right classes after a
// rename, the rule gets its whole selector and is taken to the root. It stays where it is written,
// so the order of the CSS does not change.
import { usageOf } from '../../project/sheets/importers'
import { addTo, toArray } from '../../source/lists'
import { applyEdits, type Edit } from '../../source/problem'
import { contains, placeKey, textOf } from '../../source/source-file'
import { DEFINITIONS, LOOPS } from '../../stylesheet/at-rule-names'
import { ancestorsOf, type Part, type StyleRule } from '../../stylesheet/model'
import { allParts, lineage } from '../../stylesheet/selectors/query'
import { byPlace } from '../cursor'
import type { RenameContext } from './related-files'

type Rename = (className: string) => string

const INTERPOLATION = /[#@]?\{/

/** The suffix that a part needs after the rename. Absent if it no longer starts like its parent. */
function suffixAfter({ value, extended }: Part, rename: Rename): string | undefined {
  const [name, parent] = [rename(value), rename(extended!.value)]
  return name.startsWith(parent) && name !== parent ? name.slice(parent.length) : undefined
}

/** A class in full. It keeps a variable that it starts with, as in `.#{$prefix}-card`. */
function spellClass(part: Part, rename: Rename): string | undefined {
  const root = lineage(part).at(-1)!
  const written = textOf(root.range)
  const name = rename(part.value)
  if (root.rule.fromMixin || part.text !== `.${part.value}`) return undefined
  if (!INTERPOLATION.test(written)) return `.${name}`
  return name.startsWith(root.value) ? written + name.slice(root.value.length) : undefined
}

function spellPart(part: Part, rename: Rename): string | undefined {
  if (part.kind === 'class') return spellClass(part, rename)
  if (part.kind === 'combinator') return part.value === ' ' ? ' ' : ` ${part.value} `
  const hasRenamed = allParts(part.inner ?? []).some(
    ({ kind, value }) => kind === 'class' && rename(value) !== value,
  )
  return hasRenamed || INTERPOLATION.test(textOf(part.range)) ? undefined : part.text
}

/** Less and plain CSS have no way to leave the parent. A mixin or a loop serves other classes too. */
function atRoot(rule: StyleRule, rename: Rename): Edit | undefined {
  const { style, range, fullRange, selectors } = rule
  const isRepeated = ancestorsOf(rule).some(
    node => node.type === 'at-rule' && (DEFINITIONS.has(node.name) || LOOPS.has(node.name)),
  )
  const spelled = selectors.map(({ parts }) => parts.map(part => spellPart(part, rename)))
  if (isRepeated || selectors.some(({ unknown }) => unknown) || spelled.flat().includes(undefined))
    return undefined

  const list = spelled.map(parts => parts.join(''))
  if (style.language === 'stylus') return { range, text: list.map(text => `/${text}`).join(', ') }
  if (style.language !== 'scss' && style.language !== 'sass') return undefined
  const isAtRoot = fullRange.start < range.start
  return { range, text: (isAtRoot ? '' : '@at-root ') + list.join(', ') }
}

function editsOfRule(rule: StyleRule, rename: Rename, mayLeaveParent: boolean): Edit[] {
  const byPlace = new Map<string, Part[]>()
  for (const part of allParts(rule.selectors)) {
    if (part.rule === rule && part.kind === 'class' && part.extended)
      addTo(byPlace, placeKey(part.range), part)
  }

  const edits: Edit[] = []
  for (const parts of byPlace.values()) {
    const oldSuffixOf = ({ value, extended }: Part): string => value.slice(extended!.value.length)
    if (parts.every(part => suffixAfter(part, rename) === oldSuffixOf(part))) continue

    const [suffix, ...others] = new Set(parts.map(part => suffixAfter(part, rename)))
    const { range } = parts[0]
    if (suffix === undefined || others.length)
      return toArray((mayLeaveParent && atRoot(rule, rename)) || [])
    if (textOf(range) === `&${oldSuffixOf(parts[0])}`) edits.push({ range, text: `&${suffix}` })
  }
  return edits
}

/** Adds the edits that nested names need. They replace those of `edits` that they cover. */
export async function withNestedNames(
  edits: Edit[],
  { files, reader }: RenameContext,
  rename: Rename,
): Promise<Edit[]> {
  const { styles } = await reader.stylesIn(files.map(({ model }) => model.file.path))
  const added: Edit[] = []
  for (const style of styles.filter(({ module }) => !module)) {
    const editsWith = (mayLeaveParent: boolean): Edit[] =>
      style.rules
        .filter(({ fromMixin }) => !fromMixin)
        .flatMap(rule => editsOfRule(rule, rename, mayLeaveParent))
    const own = editsWith(true)
    // In a sheet that is imported inside a rule, the root is not where its own text starts.
    const isNested =
      own.length > 0 && (await usageOf(reader.view, style.range.file.path)).nesting === 'nested'
    added.push(...(isNested ? editsWith(false) : own))
  }

  // An edit of only the name is smaller, so it stays if it gives the same text.
  const needed = added.filter(({ range, text }) => {
    const inside = edits.filter(edit => contains(range, edit.range))
    return !applyEdits(range.file.text.slice(0, range.end), inside).endsWith(text)
  })
  return byPlace([
    ...edits.filter(edit => !needed.some(({ range }) => contains(range, edit.range))),
    ...needed,
  ])
}
