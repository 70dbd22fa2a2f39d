import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'

const CONFIG = dedent(`
  export default {
    check: {
      customRules: [
        { name: 'team/no-red', check() {} },
        { name: 'team/no-typo', kind: 'defect', check() {} },
      ],
    },
  }
`)

async function rules(...args) {
  const { stdout } = await cli(outside({ 'vue-bem.config.js': CONFIG }), ['rules', ...args])
  return stdout
}

it("shows each rule's smallest preset and its kind", async () => {
  const table = await rules()
  expect(table).toMatch(/^Rule +Here +Preset +Kind +What it does$/m)
  expect(table).toMatch(/^bem\/block-name +warn +essential +defect /m)
  expect(table).toMatch(/^bem\/no-side-effects +warn +recommended +convention /m)
  expect(table).toMatch(/^css\/valid-syntax +off +strict +defect /m)
  expect(table).toMatch(/^team\/no-red +off +custom +convention /m)
})

it('gives the kind and all the presets in JSON', async () => {
  const rows = JSON.parse(await rules('--format', 'json'))
  expect(Object.fromEntries(rows.map(row => [row.name, row]))).toMatchObject({
    'bem/block-name': {
      kind: 'defect',
      preset: 'recommended',
      presets: ['essential', 'recommended', 'strict'],
    },
    'bem/block-variable': { kind: 'convention', preset: 'strict', presets: ['strict'] },
    'tokens/no-undefined-vars': { kind: 'defect', preset: '', presets: [] },
    'team/no-red': { kind: 'convention', preset: 'custom', presets: [] },
    'team/no-typo': { kind: 'defect', preset: 'custom', presets: [] },
  })
})

it('has only the defect rules of recommended on under --preset essential', async () => {
  const rows = JSON.parse(await rules('--format', 'json', '--preset', 'essential'))
  const defects = rows.filter(({ preset, kind }) => preset === 'recommended' && kind === 'defect')
  expect(rows.filter(({ severity }) => severity !== 'off')).toEqual(defects)
  expect(defects.map(({ name }) => name)).toContain('bem/no-unused-selector')
})
