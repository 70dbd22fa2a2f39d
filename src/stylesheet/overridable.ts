// The variables that go into a style's selectors, and that other code can give another value.
import { addTo } from '../source/lists'
import { memoizeWeakly } from '../source/memoize'
import { IMPORTS } from './at-rule-names'
import { codeOf, type Declaration, type Style } from './model'
import { syntaxOf } from './syntaxes/syntax'

/** The group is the content of `#{…}`, `@{…}` or `{…}`. */
const INTERPOLATION = /\{([^{}]*)/g
const WORD = /[\w-]+/g
const DEFAULT_FLAG = /!default|\?=/

/** Without its `$` or `@`, as `modifyVars` and `meta.load-css` write it. To Sass, `_` is `-`. */
export const bareName = (name: string): string => name.replace(/^[$@]/, '').replaceAll('_', '-')

const namesIn = (expression: string): string[] => (expression.match(WORD) ?? []).map(bareName)

/** `!default` and Stylus's `?=` only set a variable that has no value yet. */
export const isDefault = (assignment: string): boolean => DEFAULT_FLAG.test(assignment)

/** Whether code outside its file can override it. In Less, the last top-level value wins. */
export function isConfigurable({ style, range, parent }: Declaration): boolean {
  return syntaxOf(style.language).variables.areHoisted ? !parent : isDefault(codeOf(style, range))
}

/** Whether an import that follows it can override it. */
export function precedesImport({ style, range, parent }: Declaration): boolean {
  const imports = style.atRules.filter(({ name }) => IMPORTS.has(name))
  return !parent && imports.some(item => item.range.start > range.start)
}

const interpolatedIn = memoizeWeakly((style: Style): string[] =>
  [...style.rules, ...style.atRules.filter(({ target }) => target)]
    .flatMap(({ range }) => [...codeOf(style, range).matchAll(INTERPOLATION)])
    .flatMap(([, expression]) => namesIn(expression)),
)

/** The assignments that selectors depend on, directly or not, and that can be overridden. */
export function overridableIn(styles: Style[]): Declaration[] {
  const names = new Set(styles.flatMap(interpolatedIn))
  if (!names.size) return []
  const assignments = new Map<string, Declaration[]>()
  for (const item of styles.flatMap(({ declarations }) => declarations)) {
    if (item.isVariable) addTo(assignments, bareName(item.property), item)
  }
  // The loop also visits the names that it adds.
  for (const name of names) {
    const values = (assignments.get(name) ?? []).map(({ value }) => value)
    for (const used of values.flatMap(namesIn)) names.add(used)
  }
  return [...names]
    .flatMap(name => assignments.get(name) ?? [])
    .filter(item => isConfigurable(item) || precedesImport(item))
}
