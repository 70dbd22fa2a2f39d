import * as v from 'valibot'
import { didYouMean } from '../../../source/nearest'
import { matchesAny } from '../../../source/patterns'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { slipsForSheet, slipsInComponent } from '../../support/slips'
import { classesOfTagsWith, describePlace } from '../../support/suggestions'

export default defineRule({
  name: 'bem/no-unknown-class',
  seesCompiled: true,
  kind: 'defect',
  description: 'Finds a class that has no style, and looks like a typo of one that has.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unknown: (name: string, suggestion: string, place: string) =>
      `"${name}" has no style.${didYouMean(suggestion)} It is styled at ${place}.`,
  },

  async check(context) {
    const { component, options, messages, parseName, report } = context
    if (component?.missesStyles) return

    const slips = component
      ? await slipsInComponent(component, context)
      : await slipsForSheet(context)
    for (const { name, range, meant } of slips) {
      // The modifiers of a misspelt element are the same mistake.
      const { base } = parseName(name)
      if (base !== name && slips.some(other => other.name === base)) continue
      if (matchesAny(options.ignore, name)) continue

      report(range, messages.unknown(name, meant.value, describePlace(meant.range, range)!))
      context.isAbout(`.${name}`)
      context.suggest({ isClass: true, written: name, meant: meant.value, place: meant.range })
      context.explains(classesOfTagsWith(name, context))
    }
  },
})
