import { expect, it } from 'vitest'
import { scriptOffers } from '../../src/component/script/own-names.ts'
import { readScript } from '../../src/component/script/script.ts'

it.each([
  [`defineProps(['b'])`, true],
  [`defineProps({ b: String })`, true],
  [`withDefaults(defineProps<{ b }>(), {})`, true],
  [`interface Props<T> { b: T }\ndefineProps<Props<string>>()`, true],
  [`type Base = { b: string }\ninterface Props extends Base {}\ndefineProps<Props>()`, true],
  [`interface Other { b: string }\ndefineProps<{ a: Other }>()`, false],
])('whether the template has a prop b, after %j', (code, hasProp) => {
  const script = readScript([{ code, lang: 'ts', setup: true, external: false }])
  expect(scriptOffers(script, 'b')).toBe(hasProp)
})
