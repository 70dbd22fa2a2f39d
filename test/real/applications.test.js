import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { unpacked } from '../support/registry.js'

async function diagnosticsOf(spec, ...args) {
  const { stdout } = await cli(unpacked(spec), ['check', '--format', 'json', ...args])
  return JSON.parse(stdout)
}

describe.each([
  ['nuxt-theme', '@vue-storefront/nuxt-theme@2.8.0'],
  ['rancher', '@rancher/shell@3.0.8'],
])('%s', (name, spec) => {
  it('gets the defect reports that were read against the whole project', async () => {
    const diagnostics = await diagnosticsOf(spec, '--preset', 'essential')
    const lines = diagnostics.map(
      ({ file, line, message, rule }) => `${file}:${line} ${message} (${rule})\n`,
    )
    await expect(lines.join('')).toMatchFileSnapshot(`snapshots/defects-${name}.txt`)
  })
})

it("create-vue's templates are not held to BEM", async () => {
  const diagnostics = await diagnosticsOf('create-vue@3.14.0', 'template')
  expect(diagnostics.map(({ rule }) => rule)).toEqual(['css/no-duplicate-selectors'])
})
