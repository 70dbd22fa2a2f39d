import { expect, it } from 'vitest'
import { readBlockName } from '../../src/component/script/block-name.ts'
import { glanceAtBlockName } from '../../src/component/script/glance.ts'
import { readScript } from '../../src/component/script/script.ts'
import { defaultSettings } from '../../src/runtime/settings.ts'
import { realComponents } from '../support/real.js'

const sectionsOf = code => [{ code, lang: 'ts', setup: false, external: false }]
const glance = code => glanceAtBlockName(sectionsOf(code), 'File', defaultSettings)

it.each([
  [`const open = ref(false)`, 'File'],
  [`import A from './A.vue'\n\nexport default {\n  name: 'Card',\n  props: ['a'],\n}\n`, 'Card'],
  [`export default defineComponent({ name: "Card" })`, 'Card'],
])('settles %j', (code, name) => {
  expect(glance(code)).toMatchObject({ name, settled: true })
})

it.each([
  `defineOptions({ name: 'Card' })`,
  `export default { name: 'Card', block: 'tile' }`,
  `export default { name: 'Card', 'name': 'Tile' }`,
  `export default { name: 'Card', ...more }`,
  `export default { name: 'Card', [key]: 'tile' }`,
  `export default { name: 'Card', mixins: [tile] }`,
  `export default { name: 'Card' + suffix }`,
  `export default { name: 'Card' }.options`,
  `import 'a' /*\nexport default { name: 'Card' } */ {}`,
])('leaves %j to the parser', code => {
  expect(glance(code)).toBeUndefined()
})

it('agrees with the parser on real scripts', () => {
  const scripts = realComponents().map(
    ({ source }) => /<script.*>([^]*?)<\/script>/.exec(source)?.[1],
  )
  const settled = scripts.filter(code => code && glance(code))
  expect(settled.length).toBeGreaterThan(10)
  for (const code of settled) {
    expect(glance(code)).toEqual(
      readBlockName(readScript(sectionsOf(code)), 'File', defaultSettings),
    )
  }
})
