// What holds for several token rules together.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { check } from '../../../../src/entries/api.ts'
import { project } from '../../../support/project.js'
import { only } from '../../../support/rule.js'

const PRIMER = 'node_modules/@primer/css'
const PRIMITIVES = 'node_modules/@primer/primitives/dist'
const PRIMER_SAMPLE = /^(?:buttons|box|labels|support\/variables)\/.*\.scss$/

it.each([
  'tokens/no-undefined-vars',
  'tokens/no-unused-vars',
  'tokens/no-deprecated-vars',
  'tokens/no-override',
  'tokens/prefer-utilities',
])('%s throws when a glob in files matches nothing', async rule => {
  const root = project({ 'vue-bem.config.json': '{}', 'tokens.scss': ':root { --ink: #000 }' })

  const checking = check('a {}', {
    filename: join(root, 'card.scss'),
    check: only(rule, { files: ['nothing/*'] }),
  })

  await expect(checking).rejects.toThrow(`"check.rules.${rule}.files": "nothing/*" matches no file`)
})

it("every token rule runs on Primer's SCSS source", async () => {
  const files = [`${PRIMER}/**/*.scss`, `${PRIMITIVES}/css/**/*.css`]
  const rules = {
    'tokens/use-tokens': ['warn', {}],
    'tokens/no-undefined-vars': ['warn', { files }],
    'tokens/no-unused-vars': ['warn', { files }],
    'tokens/no-deprecated-vars': ['warn', { files: `${PRIMITIVES}/removed.json` }],
    'tokens/no-restricted-vars': ['warn', {}],
    'tokens/no-override': ['warn', {}],
    'tokens/prefer-utilities': ['warn', {}],
  }
  const sample = readdirSync(PRIMER, { recursive: true }).filter(path => PRIMER_SAMPLE.test(path))

  const counts = {}
  for (const path of sample) {
    const filename = join(PRIMER, path)
    const source = readFileSync(filename, 'utf8')
    const { diagnostics } = await check(source, { filename, check: { preset: 'none', rules } })
    expect(diagnostics.filter(({ message }) => message.includes('failed on'))).toEqual([])
    for (const { rule } of diagnostics) counts[rule] = (counts[rule] ?? 0) + 1
  }

  expect(counts).toMatchInlineSnapshot(`
    {
      "tokens/no-undefined-vars": 97,
      "tokens/no-unused-vars": 16,
      "tokens/use-tokens": 28,
    }
  `)
})
