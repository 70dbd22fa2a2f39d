import { expect, it } from 'vitest'
import { readBlockName } from '../../src/component/script/block-name.ts'
import { readScript } from '../../src/component/script/script.ts'
import { defaultSettings } from '../../src/runtime/settings.ts'

function blockOf(code) {
  const script = readScript([{ code, lang: 'ts', setup: false, external: false }])
  return readBlockName(script, 'File', defaultSettings)
}

it.each([
  [`const open = ref(false)`, 'File'],
  [`import A from './A.vue'\n\nexport default {\n  name: 'Card',\n  props: ['a'],\n}\n`, 'Card'],
  [`export default defineComponent({ name: "Card" })`, 'Card'],
  [`defineOptions({ name: 'Card' })`, 'Card'],
  [`export default { name: 'Card', block: 'tile' }`, 'tile'],
  [`export default { name: 'Card', 'name': 'Tile' }`, 'Tile'],
  [`export default { ...more, block: 'tile' }`, 'tile'],
  [`import 'a' /*\nexport default { name: 'Card' } */\n{}`, 'File'],
])('the source settles the block of %j', (code, name) => {
  expect(blockOf(code)).toMatchObject({ name, settled: true })
})

it.each([
  [`export default { name: 'Card', ...more }`, 'Card'],
  [`export default { name: 'Card', [key]: 'tile' }`, 'Card'],
  [`export default { name: 'Card', mixins: [tile] }`, 'Card'],
  [`const options = { name: 'Card' }\nexport default options`, 'Card'],
  [`export default { name: 'Card' + suffix }`, undefined],
  [`export default { name: 'Card' }.options`, undefined],
])('the block of %j is only certain at run time', (code, name) => {
  const block = blockOf(code)
  expect([block.name, block.settled]).toEqual([name, false])
})
