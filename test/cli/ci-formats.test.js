import { createRequire } from 'node:module'
import { join } from 'node:path'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { oldComponent } from '../support/old-app.js'
import { outside } from '../support/outside.js'
import { edit } from '../support/project.js'

const SCHEMA = createRequire(import.meta.url)(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
)
const isSarif = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(SCHEMA)

const CARD = 'web/src [old]/Card.vue'
const FILES = {
  '.git/HEAD': '',
  [CARD]: oldComponent('card').replace('span { left: 0 }', 'span { left: 0 }\nspan { top: 0 }'),
  'web/Bad.vue': '<template><p v-bem="{ a: " /></template>',
}

const report = async (root, format) =>
  JSON.parse((await cli(join(root, 'web'), ['check', '--format', format])).stdout)

it.each([
  ['with problems', FILES],
  ['with none', { 'web/a.css': '' }],
])('SARIF %s is valid against the 2.1.0 schema', async (_, files) => {
  isSarif(await report(outside(files), 'sarif'))
  expect(isSarif.errors).toBeNull()
})

it('SARIF has the rules, and places from the root of the repository', async () => {
  const [{ results, tool }] = (await report(outside(FILES), 'sarif')).runs
  const unused = results.find(({ ruleId }) => ruleId === 'bem/no-unused-selector')
  expect(unused.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'web/src%20%5Bold%5D/Card.vue' },
    region: { startLine: 14, startColumn: 3, endColumn: 11 },
  })
  expect(results[0].level).toBe('error')
  expect(tool.driver.rules.map(({ id }) => id)).toEqual([
    ...new Set(results.map(({ ruleId }) => ruleId)),
  ])
})

it('GitLab gets a severity by the kind of problem', async () => {
  const findings = await report(outside(FILES), 'gitlab')
  const severities = Object.fromEntries(findings.map(item => [item.check_name, item.severity]))
  expect(severities).toMatchObject({
    'vue-bem/directive': 'critical',
    'bem/no-unused-selector': 'major',
    'bem/no-side-effects': 'minor',
  })
  expect(findings[1].location).toEqual({ path: CARD, lines: { begin: 11, end: 11 } })
})

it.each([
  ['gitlab', findings => findings.map(({ fingerprint }) => fingerprint)],
  ['sarif', ({ runs }) => runs[0].results.map(item => item.partialFingerprints['vueBem/v1'])],
])('the fingerprints of %s are distinct, and outlive a move', async (format, fingerprintsOf) => {
  const before = fingerprintsOf(await report(outside(FILES), format))
  expect(new Set(before).size).toBe(before.length)

  const moved = outside(FILES)
  edit(join(moved, CARD), '.card {', '\n\n.card\n{')
  expect(fingerprintsOf(await report(moved, format))).toEqual(before)
})
