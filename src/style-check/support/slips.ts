// Finds the classes that have no style, and that are a slip of the finger away from one that has.
import { hasDelimiter } from '../../classes/class-name'
import { classesOfStyle, type ComponentModel } from '../../classes/component-model'
import { firstPlaceOf } from '../../project/class-source'
import type { Range, SourceFile } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import type { Part } from '../../stylesheet/model'
import { isStylesheet, sourceKindOf } from '../../workspace/file-kinds'
import type { RuleContext } from '../define-rule'
import { blocksWithParts, classesOfBlockIn, isStyledIn } from './styling'
import { isSlipOf, looksLikeTypo } from './typos'

export interface Slip {
  name: string
  range: Range
  /** The class in a selector that was meant. */
  meant: Part
}

type Context = RuleContext<unknown, any>

/** Tests whether the code of a file uses a word, apart from a class and from some ranges. */
function wordTestFor(name: string, file: SourceFile, skipped: Range[]): (word: string) => boolean {
  return word => {
    const letters = file.text.split('')
    for (const range of skipped) {
      if (range.file === file) letters.fill(' ', range.start, range.end)
    }
    const words =
      letters
        .join('')
        .replaceAll(name, ' ')
        .match(/[A-Z]?[a-z]+/g) ?? []
    return words.some(other => other.toLowerCase() === word)
  }
}

async function isStyledAnywhere(
  name: string,
  { styling, otherFiles, parseName }: Context,
): Promise<boolean> {
  return (
    (await styling.has(name)) || !!otherFiles.libraries()?.hasClass(name, parseName(name).block)
  )
}

/** The styled classes that a class may be a slip of: its block's, and those of a block named alike. */
async function candidatesFor(
  name: string,
  blocks: string[],
  { styling, parseName }: Context,
): Promise<Part[]> {
  const own = parseName(name).block
  const candidates: Part[] = []
  for (const block of blocks) {
    // `card_title` is a block by its look, and `crad__title` is of another block.
    const isNear = looksLikeTypo(own, block) || own.startsWith(`${block}_`)
    if (block === own ? name === own : !isNear) continue

    // Most components that style a block have all its styles, which spares us the search.
    const local = classesOfBlockIn(block, styling.local())
    const others = local.length ? [] : classesOfBlockIn(block, await styling.elsewhere(block))
    candidates.push(...local, ...others.filter(({ rule }) => !rule.style.scoped))
  }
  return candidates.filter(({ value }) => isExact(value))
}

/** The slips in a component's template and script. */
export async function slipsInComponent(
  component: ComponentModel,
  context: Context,
): Promise<Slip[]> {
  const { file, styles, styling, naming } = context
  const onTags = component.elements.flatMap(({ classes }) => classes)
  const written = [...onTags.map(({ name }) => name), ...component.uses.made]
  const blocks = [...new Set([...component.blocks, ...blocksWithParts(written, context)])]
  const inScript = [...component.exact].filter(name => hasDelimiter(name, naming))
  const notWords = [
    ...onTags.flatMap(({ range }) => range ?? []),
    ...styles.map(({ range }) => range),
  ]

  const slips: Slip[] = []
  for (const name of blocks.length ? new Set([...written, ...inScript]) : []) {
    if (!isExact(name) || isStyledIn(name, styling.local())) continue
    const isWord = wordTestFor(name, file, notWords)
    const candidates = await candidatesFor(name, blocks, context)
    const meant = candidates.find(({ value }) => isSlipOf(name, value, isWord))
    if (!meant || (await isStyledAnywhere(name, context))) continue

    const ranges = onTags.flatMap(use => (use.name === name && use.range) || [])
    const places = ranges.length
      ? ranges
      : [firstPlaceOf(name, { file, uses: component.uses }) ?? []].flat()
    slips.push(...places.map(range => ({ name, range, meant })))
  }
  return slips
}

/** Of the sheets that style a class, the first by its path reports the slips of that class. */
async function isFirstToStyle(
  { value }: Part,
  { styling, parseName, otherFiles }: Context,
): Promise<boolean> {
  const others = await styling.others(parseName(value).block)
  return !others.some(({ style }) => {
    const { path } = style.range.file
    return isStylesheet(path) && path < otherFiles.ownPath! && classesOfStyle(style).has(value)
  })
}

/** Scripts and a server's templates get no check of their own, so a sheet finds the slips in them. */
export async function slipsForSheet(context: Context): Promise<Slip[]> {
  const { styling, otherFiles } = context
  const slips: Slip[] = []
  for (const block of blocksWithParts(styling.local().classes.keys(), context)) {
    const writers = await otherFiles.writersOf(block)
    // A selector that nothing spells gets its report from `bem/no-unused-selector`.
    const inUse = classesOfBlockIn(block, styling.local()).filter(({ value }) =>
      writers.some(({ classes }) => classes.has(value)),
    )

    for (const { source, classes } of writers) {
      // A component finds its own slips, unless it takes this sheet to know its helper's block.
      const isCode = ['script', 'markup', 'pug'].includes(sourceKindOf(source.path)!)
      if (!isCode && !source.uses.helpers.length) continue

      const onTags = source.uses.elements.flatMap(tag => tag.classes.map(use => use.name))
      for (const name of classes) {
        if (onTags.includes(name) || isStyledIn(name, styling.local())) continue
        const meant = inUse.find(({ value }) => isSlipOf(name, value))
        if (!meant || (await isStyledAnywhere(name, context))) continue

        const model = await otherFiles.modelOf(source)
        const range = model && firstPlaceOf(name, model)
        if (!range || !isSlipOf(name, meant.value, wordTestFor(name, range.file, [range]))) continue
        if (await isFirstToStyle(meant, context)) slips.push({ name, range, meant })
      }
    }
  }
  return slips
}
