// What a misspelt class of the styles may have been meant to be.
import { basename } from 'node:path'
import type { ComponentModel } from '../../classes/component-model'
import { didYouMean } from '../../source/nearest'
import type { Range } from '../../source/source-file'
import type { StyleRule } from '../../stylesheet/model'
import { emittedClasses } from '../../stylesheet/selectors/query'
import type { RuleContext } from '../define-rule'

/** Classes, each with its place in a template if it has one. */
export type Places = Map<string, Range | undefined>

/** The CSS rules of a file, and of all that it imports. */
export function allRules({ rules, sharedStyles }: RuleContext<unknown, any>): StyleRule[] {
  return [...rules, ...sharedStyles.all().flatMap(style => style.rules)]
}

/** The classes that components write and that no rule styles. A styled one needs no second rule. */
export function unstyledClasses(
  components: ComponentModel[],
  context: RuleContext<unknown, any>,
): Places {
  const styled = emittedClasses(allRules(context))
  const unstyled: Places = new Map()
  for (const component of components) {
    for (const [name, range] of component.places()) {
      if (!styled.has(name) && !unstyled.get(name)) unstyled.set(name, range)
    }
  }
  return unstyled
}

/** `line 3`, or `line 3 of Card.vue` when the report stands in another file. */
export function describePlace(place: Range | undefined, reported: Range): string | undefined {
  if (!place) return undefined
  const line = `line ${place.file.position(place.start).line}`
  return place.file.path === reported.file.path ? line : `${line} of ${basename(place.file.path)}`
}

/** The place is given because the typo may be there, and not in the style. */
export function suggestionText(suggestion: string | undefined, place: string | undefined): string {
  return didYouMean(suggestion) + (place ? ` It is at ${place}, and has no style.` : '')
}
