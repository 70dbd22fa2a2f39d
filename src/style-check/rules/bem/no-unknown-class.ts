import * as v from 'valibot'
import { looksLikeBlock } from '../../../classes/class-name'
import { memoize, memoizeWeakly } from '../../../source/memoize'
import { didYouMean } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { isExact } from '../../../source/unknown'
import type { Part } from '../../../stylesheet/model'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { classesOfBlockIn, isStyledIn } from '../../support/styling'
import { classesOfTagsWith, describePlace } from '../../support/suggestions'
import { isSlipOf, looksLikeTypo } from '../../support/typos'

export default defineRule({
  name: 'bem/no-unknown-class',
  seesCompiled: true,
  kind: 'defect',
  description:
    'Finds a class in the template that has no style, and is a slip away from one that has.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unknown: (name: string, suggestion: string, place: string) =>
      `"${name}" has no style.${didYouMean(suggestion)} It is styled at ${place}.`,
  },

  async check(context) {
    const { component, options, messages, parseName, report } = context
    if (!component || component.missesStyles) return

    const styleMeantBy = memoize((name: string) => findMeant(name, context))
    for (const { classes } of component.elements) {
      const slips = new Set<string>()
      for (const { name, range } of classes) {
        // The modifiers of a misspelt element are the same mistake.
        if (!range || !isExact(name) || slips.has(parseName(name).base)) continue
        const meant = !matchesAny(options.ignore, name) && (await styleMeantBy(name))
        if (!meant) continue

        slips.add(name)
        report(range, messages.unknown(name, meant.value, describePlace(meant.range, range)!))
        context.suggest({ isClass: true, written: name, meant: meant.value, place: meant.range })
        context.explains(classesOfTagsWith(name, context))
      }
    }
  },
})

/** The words of the template and the script, without those of the classes. */
const wordsAround = memoizeWeakly(({ file, component, styles }: RuleContext<unknown, any>) => {
  const classes = component!.elements.flatMap(({ classes }) =>
    classes.flatMap(({ range }) => range ?? []),
  )
  const letters = file.text.split('')
  for (const range of [...classes, ...styles.map(style => style.range)]) {
    if (range.file === file) letters.fill(' ', range.start, range.end)
  }
  return new Set(
    letters
      .join('')
      .match(/[A-Z]?[a-z]+/g)
      ?.map(word => word.toLowerCase()),
  )
})

/** The blocks of the elements and modifiers in the template. */
const blocksWritten = memoizeWeakly(
  ({ component, parseName, naming }: RuleContext<unknown, any>) => {
    const names = component!.elements.flatMap(({ classes }) => classes.map(({ name }) => name))
    const withParts = names.filter(name => name !== parseName(name).block)
    const blocks = [...component!.blocks, ...withParts.map(name => parseName(name).block)]
    return [...new Set(blocks)].filter(block => looksLikeBlock(block, naming))
  },
)

/** The styled classes that a class may be a slip of: its block's, and those of a block named alike. */
async function candidatesFor(name: string, context: RuleContext<unknown, any>): Promise<Part[]> {
  const { styling, parseName } = context
  const own = parseName(name).block
  const candidates: Part[] = []
  for (const block of blocksWritten(context)) {
    // `card_title` is a block by its look, and `crad__title` is of another block.
    const isNear = looksLikeTypo(own, block) || own.startsWith(`${block}_`)
    if (block === own ? name === own : !isNear) continue

    const local = classesOfBlockIn(block, styling.local())
    // Most components that style a block have all its styles, which spares us the search.
    const styled = local.length ? local : classesOfBlockIn(block, await styling.elsewhere(block))
    candidates.push(...styled.filter(({ rule }) => local.length || !rule.style.scoped))
  }
  return candidates
}

/** The selector that a class without a style is a slip of. */
async function findMeant(
  name: string,
  context: RuleContext<unknown, any>,
): Promise<Part | undefined> {
  const { styling, otherFiles, parseName } = context
  if (!blocksWritten(context).length || isStyledIn(name, styling.local())) return undefined

  const isWord = (word: string): boolean => wordsAround(context).has(word)
  const candidates = await candidatesFor(name, context)
  const meant = candidates.find(({ value }) => isExact(value) && isSlipOf(name, value, isWord))
  if (!meant || (await styling.has(name))) return undefined
  return otherFiles.libraries()?.hasClass(name, parseName(name).block) ? undefined : meant
}
