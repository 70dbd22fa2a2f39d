import * as v from 'valibot'
import { addTo } from '../../../source/lists'
import { matchesAny } from '../../../source/patterns'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import { classesIn } from '../../../stylesheet/selectors/query'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'bem/no-unstyled-class',
  description: 'Finds elements and modifiers in the template that no selector styles.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unstyled: (name: string) => `"${name}" has no style. Style it, or remove it.`,
  },
  check({ rules, atRules, component, block, naming, options, messages, parseName, report }) {
    if (!component || !block || block !== component.block || component.missesStyles) return
    const selectors = rules
      .filter(rule => rule.emits && !rule.style.module)
      .flatMap(rule => rule.selectors)
    const names = new Set(
      selectors.flatMap(selector => classesIn(selector).map(({ part }) => part.value)),
    )
    const bases = new Map<string, string[]>()
    for (const name of names) addTo(bases, parseName(name).base, name)
    // A block with no selector here has its styles somewhere else.
    if (![...bases.keys()].some(base => parseName(base).block === block)) return

    // What a loop or a mixin's `&__a` resolves to is only partly known.
    const loose = [
      ...names,
      ...selectors.flatMap(({ parts }) =>
        parts
          .filter(part => part.kind === 'unknown' && part.value !== UNKNOWN)
          .map(part => part.value),
      ),
    ].filter(name => !isExact(name))
    const attributes = selectors.flatMap(({ parts }) =>
      parts.flatMap(
        part => (part.kind === 'attribute' && /^class\W?=(.+)/.exec(part.value)?.[1]) || [],
      ),
    )
    // `@include element(title)` may style `card__title`.
    const mixinWords = new Set(
      atRules
        .filter(({ name }) => name === 'include' || name === 'each')
        .flatMap(({ params }) => params.split(/[^\w-]+/)),
    )
    const isStyled = (name: string): boolean => {
      const { element, modifier, base } = parseName(name)
      return (
        (isExact(name)
          ? names.has(name) || bases.has(name)
          : !!bases.get(base)?.some(other => mightBe(name, other))) ||
        loose.some(
          pattern => mightBe(pattern, name) || name.startsWith(pattern.split(UNKNOWN)[0] || '\0'),
        ) ||
        attributes.some(text => name.includes(text)) ||
        mixinWords.has(modifier ?? element!)
      )
    }

    for (const { classes } of component.elements) {
      for (const { name, range } of classes) {
        const parsed = parseName(name)
        if (!range || parsed.block !== block || name === block || matchesAny(options.ignore, name))
          continue
        // A value that we cannot see gives `--size` or `--size-…`, and one of the two is enough.
        const valued = `${naming.modifierValue}${UNKNOWN}`
        if (name.endsWith(valued) && classes.some(other => other.name + valued === name)) continue
        if (
          isStyled(name) ||
          (classes.some(other => other.name === name + valued) && isStyled(name + valued))
        )
          continue
        const isUnknown = !isExact(parsed.base) || parsed.modifier?.startsWith(UNKNOWN)
        if (!isUnknown && (name === parsed.base || parsed.base === block || isStyled(parsed.base)))
          report(range, messages.unstyled(name.replaceAll(UNKNOWN, '…')))
      }
    }
  },
})
