import { basename } from 'node:path'
import * as v from 'valibot'
import type { Range } from '../../../source/source-file'
import { isExact } from '../../../source/unknown'
import { mayBeKeptApart } from '../../../stylesheet/conditional-comments'
import { codeOf, type Selector, type Style, type StyleRule } from '../../../stylesheet/model'
import { defineRule } from '../../define-rule'
import { keys } from '../../schemas'

const keyOfList = (selectors: Selector[]): string =>
  [...new Set(selectors.map(keyOf))].sort().join(',')

/** The same for selectors that differ only in spacing, quotes, escapes, or the case of what has none. */
function keyOf({ parts }: Selector): string {
  return parts
    .map(({ kind, value, text, inner }) => {
      const name =
        kind === 'pseudo' || kind === 'unknown'
          ? text.replace(/\s+/g, '')
          : kind === 'tag'
            ? value.toLowerCase()
            : value
      return `${kind}\0${inner ? `${value}(${keyOfList(inner)})` : name}`
    })
    .join('\0')
}

/** Its nearest at-rule or mixin, and otherwise its kind of style block. */
function contextOf({ parent, style }: StyleRule): unknown {
  while (parent?.type === 'rule') parent = parent.parent
  return parent ?? (style.module ? style : style.scoped)
}

export default defineRule({
  name: 'css/no-duplicate-selectors',
  description: 'Finds the same resolved selector twice in one context.',
  options: keys({ disallowInList: v.optional(v.boolean(), false) }),
  messages: {
    duplicate: (selector: string, firstUse: string) =>
      `"${selector}" is already styled at ${firstUse}. Merge the two.`,
  },
  check({ rules, options, messages, report }) {
    function compare(style: Style, list: Selector[], range: Range, seen: Map<string, Range>): void {
      // `&` alone repeats its parent on purpose: in `&, &:hover`, or to order declarations after nested rules.
      if (codeOf(style, range) === '&') return
      const key = keyOfList(list)
      const first = seen.get(key)
      if (!first || mayBeKeptApart(style, first, range)) return void seen.set(key, range)
      // One written selector under a list that repeats itself.
      if (first === range) return
      const { line } = first.file.position(first.start)
      const text =
        list
          .slice(0, 5)
          .map(selector => selector.text)
          .join(', ') + (list.length > 5 ? ', …' : '')
      report(
        range,
        messages.duplicate(
          text,
          first.file === range.file ? `line ${line}` : `${basename(first.file.path)}:${line}`,
        ),
      )
    }

    const contexts = new Map<unknown, Map<string, Range>>()
    for (const rule of rules) {
      const { style, selectors, range } = rule
      if (!selectors.length || selectors.some(({ text }) => !isExact(text))) continue
      const context = contextOf(rule)
      const inContext = contexts.get(context) ?? contexts.set(context, new Map()).get(context)!
      if (!options.disallowInList) compare(style, selectors, range, inContext)
      const inList = options.disallowInList ? inContext : new Map<string, Range>()
      if (options.disallowInList || selectors.length > 1)
        for (const selector of selectors) compare(style, [selector], selector.range, inList)
    }
  },
})
