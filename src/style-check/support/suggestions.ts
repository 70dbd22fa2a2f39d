// What a misspelt class of the styles may have been meant to be.
import { basename, dirname } from 'node:path'
import { classesOfStyle } from '../../classes/component-model'
import type { Places } from '../../project/sheet-users'
import { didYouMean } from '../../source/nearest'
import type { Range } from '../../source/source-file'
import type { StyleRule } from '../../stylesheet/model'
import type { RuleContext } from '../define-rule'

/** The CSS rules of a file, and of all that it imports. */
export function allRules({ rules, sharedStyles }: RuleContext<unknown, any>): StyleRule[] {
  return [...rules, ...sharedStyles.all().flatMap(style => style.rules)]
}

/** Those of the written classes that no rule styles. A styled class needs no second rule. */
export function unstyledClasses(written: Places, context: RuleContext<unknown, any>): Places {
  const styled = [...context.wholeStyles, ...context.sharedStyles.all()].map(classesOfStyle)
  return new Map([...written].filter(([name]) => !styled.some(classes => classes.has(name))))
}

/** `line 3`, or `line 3 of Card.vue` when the report stands in another file. */
export function describePlace(place: Range | undefined, reported: Range): string | undefined {
  if (!place) return undefined
  const line = `line ${place.file.position(place.start).line}`
  return place.file.path === reported.file.path ? line : `${line} of ${shortName(place.file.path)}`
}

/** A project has many files called `index.vue`, so such a name gets its folder. */
function shortName(path: string): string {
  const name = basename(path)
  return /^_?(?:index|main|styles?)\./.test(name) ? `${basename(dirname(path))}/${name}` : name
}

/** The place is given because the typo may be there, and not in the style. */
export function suggestionText(suggestion: string | undefined, place: string | undefined): string {
  return didYouMean(suggestion) + (place ? ` It is at ${place}, and has no style.` : '')
}

/** The places of all classes on the tags that have a misspelt class. They follow from that typo. */
export function classesOfTagsWith(typo: string, { component }: RuleContext<unknown, any>): Range[] {
  return (component?.elements ?? [])
    .filter(({ classes }) => classes.some(({ name }) => name === typo))
    .flatMap(({ classes }) => classes.flatMap(({ range }) => range ?? []))
}
