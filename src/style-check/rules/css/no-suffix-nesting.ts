import { dirname, resolve } from 'node:path'
import { textOf } from '../../../source/source-file'
import type { Part, StyleRule } from '../../../stylesheet/model'
import { syntaxOf } from '../../../stylesheet/syntaxes/syntax'
import { defineRule } from '../../define-rule'
import { hoistFrom, isJoinedClass } from '../../support/hoist-rules'

export default defineRule({
  name: 'css/no-suffix-nesting',
  kind: 'defect',
  description: 'Finds &__name in plain CSS, where nothing joins it to its parent.',
  fixable: true,
  messages: {
    suffix: (written: string, meant: string) =>
      `"${written}" matches nothing, as plain CSS does not join names. Write "${meant}" outside ` +
      'the parent rule, or use Sass or postcss-nested.',
    invalid: (written: string) =>
      `"${written}" matches nothing, as plain CSS does not join names. Write the selector in full.`,
  },
  check({ rules, project, messages, report }) {
    const fixedParents = new Map<StyleRule['parent'], ReturnType<typeof hoistFrom>>()
    for (const rule of rules) {
      if (syntaxOf(rule.style.language).isPreprocessed || rule.unknown) continue
      const suffix = suffixIn(rule)
      if (!suffix) continue
      // All that is nested in such a rule is the same mistake, until that one is mended.
      if (hasSuffixAbove(rule)) continue
      const folder = dirname(resolve(rule.range.file.path))
      if (project.joinsNames(folder)) continue

      if (!isJoinedClass(suffix)) {
        report(suffix.range, messages.invalid(textOf(suffix.range)))
        continue
      }
      // One edit moves all of a parent's rules that can move.
      const fix = fixedParents.get(rule.parent) ?? hoistFrom(rule)
      fixedParents.set(rule.parent, fix)
      report(suffix.range, messages.suffix(textOf(suffix.range), suffix.text), fix)
    }
  },
})

const partsIn = (parts: Part[]): Part[] =>
  parts.flatMap(part => [part, ...partsIn(part.inner?.flatMap(inner => inner.parts) ?? [])])

/** The first `&` with a suffix that the rule itself writes. */
function suffixIn(rule: StyleRule): Part | undefined {
  if (!rule.parent) return undefined
  const parts = partsIn(rule.selectors.flatMap(selector => selector.parts))
  return parts.find(part => part.rule === rule && part.extended && part.kind !== 'unknown')
}

function hasSuffixAbove({ parent }: Pick<StyleRule, 'parent'>): boolean {
  if (!parent) return false
  return (parent.type === 'rule' && !!suffixIn(parent)) || hasSuffixAbove(parent)
}
