import { toArray } from '../../source/lists'

/** A rule of webpack or Rspack, or one loader of a rule. */
export interface LoaderRule<Options> {
  test?: unknown
  loader?: string
  options?: Options
  use?: unknown
  oneOf?: unknown[]
  rules?: unknown[]
}

/** The loaders that apply to a file name, including those of nested rules. */
export function loadersFor<Options>(name: string, rules: unknown[]): LoaderRule<Options>[] {
  return rules.flatMap(item => {
    if (typeof item !== 'object' || !item) return []
    const rule = item as LoaderRule<Options>
    const { test, loader, use = [], oneOf = [], rules: nested = [] } = rule
    const tests = toArray(test).filter(pattern => pattern instanceof RegExp)
    if (tests.length && !tests.some(pattern => name.search(pattern) >= 0)) return []
    const inner = loadersFor<Options>(name, [...toArray(use), ...oneOf, ...nested])
    return loader ? [rule, ...inner] : inner
  })
}
