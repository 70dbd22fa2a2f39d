import { it } from 'vitest'

/** One test for each case, named by its `description`, which `it.each` would quote and cut. */
export function testEach(cases, test) {
  for (const [index, item] of cases.entries()) it(item.description, () => test(item, index))
}
