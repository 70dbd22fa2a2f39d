import { parseCache } from '@vue/compiler-sfc'
import { expect, it } from 'vitest'
import { splitSfc } from '../../src/component/sfc/sections.ts'
import { SourceFile, textOf } from '../../src/source/source-file.ts'

const split = text => splitSfc(new SourceFile('Card.vue', text))

it("leaves nothing in the cache of Vue's compiler", () => {
  const before = parseCache.size
  expect(split('<template><p /></template>').template.nodes).toHaveLength(1)
  expect(parseCache.size).toBe(before)
})

it("takes the component's script, and not one for uni-app's view layer", () => {
  const { scripts, missesScripts } = split('<script module="m">view</script><script>own</script>')
  expect([scripts.map(({ content }) => textOf(content)), missesScripts]).toEqual([['own'], false])
})

it('does not report what only Vue 3 forbids', () => {
  expect(split('<template functional><p /></template>').problems).toEqual([])
})
