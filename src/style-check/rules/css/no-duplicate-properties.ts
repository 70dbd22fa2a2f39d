import * as v from 'valibot'
import { matchesAny } from '../../../source/patterns'
import { mayBeKeptApart } from '../../../stylesheet/conditional-comments'
import { removal } from '../../../stylesheet/edits'
import type { Declaration } from '../../../stylesheet/model'
import { signatureOf } from '../../../stylesheet/values/signature'
import { isPreprocessed, tokensOf } from '../../../stylesheet/values/tokens'
import { defineRule } from '../../define-rule'
import { keys, oneOf, patterns } from '../../schemas'

const plain = ({ value }: Declaration): string => value.replace(/\s+/g, ' ')
const unprefixed = (declaration: Declaration): string =>
  plain(declaration).replace(/(?<![\w-])-[a-z]+-/g, '')

/** Whether each mode excuses two declarations in a row. */
const MODES = {
  'consecutive-duplicates': () => true,
  'consecutive-duplicates-with-different-values': (a, b) => plain(a) !== plain(b),
  'consecutive-duplicates-with-different-syntaxes': (a, b) =>
    plain(a) !== plain(b) &&
    (isPreprocessed(a) ||
      isPreprocessed(b) ||
      signatureOf(tokensOf(a)) !== signatureOf(tokensOf(b))),
  'consecutive-duplicates-with-same-prefixless-values': (a, b) =>
    plain(a) !== plain(b) && unprefixed(a) === unprefixed(b),
} satisfies Record<string, (a: Declaration, b: Declaration) => boolean>

/** Properties that add up, Less's `a+:` among them, and those that are not known. */
const MAY_REPEAT = /^(?:src|composes)$|^--|\+_?$|[{}]/

export default defineRule({
  name: 'css/no-duplicate-properties',
  description: 'Finds a property that is set twice in one rule.',
  fixable: true,
  options: keys({
    ignore: v.optional(v.array(oneOf(Object.keys(MODES) as (keyof typeof MODES)[])), [
      'consecutive-duplicates-with-different-syntaxes',
    ]),
    ignoreProperties: v.optional(patterns('i'), []),
  }),
  messages: {
    duplicate: (property: string, line: number) =>
      `This "${property}" has no effect, as the one at line ${line} wins. Remove one.`,
  },
  check({ rules, atRules, options, messages, report }) {
    for (const { children = [] } of [...rules, ...atRules]) {
      const winners = new Map<string, Declaration>()
      let previous: Declaration | undefined
      for (const current of children) {
        if (current.type !== 'declaration' || current.isVariable) continue
        const { property, style } = current
        const earlier = winners.get(property)
        const consecutive = previous?.property === property
        previous = current
        if (MAY_REPEAT.test(property) || matchesAny(options.ignoreProperties, property)) continue
        const [loser, winner] =
          earlier?.important && !current.important ? [current, earlier] : [earlier, current]
        winners.set(property, winner)
        if (!earlier || !loser || mayBeKeptApart(style, earlier.range, current.range)) continue
        if (consecutive && options.ignore.some(mode => MODES[mode](earlier, current))) continue
        // Sass drops a declaration whose value is null, and in Stylus any word may be a variable. The other would win then.
        const mayVanish =
          plain(winner) !== plain(loser) &&
          (isPreprocessed(winner) ||
            style.language === 'stylus' ||
            (style.language !== 'css' && /^(?:null$|[\w.-]+\()/.test(winner.value)))
        const { file, start } = winner.range
        report(
          loser.propertyRange,
          messages.duplicate(property, file.position(start).line),
          mayVanish ? undefined : removal(loser),
        )
      }
    }
  },
})
