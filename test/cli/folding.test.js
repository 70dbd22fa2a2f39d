import { describe, expect, it } from 'vitest'
import { createFolding, fold, release } from '../../src/cli/folding.ts'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'

const CONVENTION = 'bem/no-side-effects'
const DEFECT = 'css/no-duplicate-properties'
const RULE_OF_A_LISTED_PROBLEM = /(?<=  \()[\w-]+\/[\w-]+(?=\)$)/gm

const WITH_A_DEFECT = dedent(`
  .card {
    top: 0;
    top: 0;
  }
`)

/** A sheet with that many side effects. */
function withConventions(count) {
  const rules = Array.from({ length: count }, (_, n) => `  span:nth-child(${n}) { top: 0 }\n`)
  return `.card {\n${rules.join('')}}\n`
}

/** Defects before, between and after that many convention warnings. */
const application = conventions => ({
  'a/card.scss': WITH_A_DEFECT,
  'b/card.scss': withConventions(30),
  'c/card.scss': WITH_A_DEFECT,
  'd/card.scss': withConventions(conventions - 30),
  'e/card.scss': WITH_A_DEFECT,
})

const check = (files, ...args) => cli(outside(files), ['check', ...args])
const listed = ({ stdout }) => stdout.match(RULE_OF_A_LISTED_PROBLEM) ?? []
const times = (count, rule) => Array(count).fill(rule)

describe('a run with no preset and no rules', () => {
  it('lists 50 convention warnings in their place among the defects', async () => {
    const result = await check(application(50))
    expect(listed(result)).toEqual([
      DEFECT,
      ...times(30, CONVENTION),
      DEFECT,
      ...times(20, CONVENTION),
      DEFECT,
    ])
    expect(result.stdout).toBe((await check(application(50), '--preset', 'recommended')).stdout)
  })

  it('counts 51 by rule, the most frequent first, after the defects', async () => {
    const result = await check({ ...application(50), 'a/tile.css': '.tile { margin: 8px }' })
    expect(result.code).toBe(0)
    expect(listed(result)).toEqual(times(3, DEFECT))
    expect(result.stdout.slice(result.stdout.indexOf('Not listed')).trimEnd()).toBe(
      dedent(`
        Not listed: 51 convention warnings, on code that works but breaks a rule of style.

          50  bem/no-side-effects      Finds selectors that style something outside the block.
           1  bem/no-block-properties  Keeps outer geometry, such as margins, off blocks and their modifiers.

        To list them, add --preset recommended.
        To silence them, add --preset essential, or set check.preset to 'essential' in vue-bem.config.ts.
        To accept them and see only new ones, add --suppress.

        54 warnings in 6 files. --fix mends 3 of them.
      `).trimEnd(),
    )
  })

  it('lists errors, and what it could not read', async () => {
    const result = await check({
      ...application(60),
      'Card.vue': '<template><p v-bem="{" /></template>',
      'f/card.scss': '.card {',
    })
    expect(listed(result)).toEqual(['vue-bem/directive', ...times(3, DEFECT), 'vue-bem/syntax'])
    expect(result.code).toBe(1)
  })

  it('counts every warning against --max-warnings', async () => {
    expect(await check(application(60), '--max-warnings', '62')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Not listed: 60'),
      stderr: expect.stringContaining('Too many warnings: 63'),
    })
  })

  it('says nothing of warnings under --quiet', async () => {
    expect(await check(application(60), '--quiet')).toMatchObject({ code: 0, output: '' })
  })

  it('counts what is left after --fix', async () => {
    const { stdout } = await check(application(60), '--fix')
    expect(stdout).toMatch(/^Not listed: 60 [^]*\n60 warnings in 5 files. Fixed 3 files.\n$/)
  })

  it.each(['json', 'github'])('gives every warning in the %s format', async format => {
    const { stdout } = await check(application(60), '--format', format)
    expect(stdout.match(/bem\/no-side-effects/g)).toHaveLength(60)
    expect(stdout).not.toContain('Not listed')
  })
})

describe('what the user has chosen', () => {
  const config = options => JSON.stringify({ check: options })

  it.each([
    ['a preset lists everything', { preset: 'recommended' }, 63],
    ['a rule lists everything', { rules: { 'bem/block-name': 'off' } }, 63],
    ['an empty list of rules is no choice', { rules: {} }, 3],
    ['another option is no choice', { scope: 'all' }, 3],
  ])('%s', async (_, options, count) => {
    const result = await check({ ...application(60), 'vue-bem.config.json': config(options) })
    expect(listed(result)).toHaveLength(count)
  })

  it('holds only for the folder of its config file', async () => {
    const chosen = { 'b/vue-bem.config.json': config({ preset: 'recommended' }) }
    const result = await check({ ...application(90), ...chosen })
    expect(listed(result)).toEqual([DEFECT, ...times(30, CONVENTION), DEFECT, DEFECT])
    expect(result.stdout).toContain('Not listed: 60')
  })
})

describe('the output that waits', () => {
  const rule = { name: CONVENTION }

  it('starts at the first convention warning, and ends at the 51st', () => {
    const folding = createFolding()
    expect(fold(folding, 'before')).toBe('before')
    for (let count = 0; count < 50; count++) expect(fold(folding, 'style', rule)).toBe('')
    expect(fold(folding, 'between')).toBe('')
    expect(fold(folding, 'style', rule)).toBe('between')
    expect(fold(folding, 'after')).toBe('after')
  })

  it('is let out in order when it grows large, and what was listed is not counted', () => {
    const folding = createFolding()
    const defects = 'defect\n'.repeat(1_000_000)
    fold(folding, 'style\n', rule)
    expect(fold(folding, defects) === `style\n${defects}`).toBe(true)

    for (let count = 0; count < 60; count++) fold(folding, 'style\n', rule)
    expect(release(folding)).toBe('')
    expect([...folding.folded]).toEqual([[rule, 60]])
  })
})
