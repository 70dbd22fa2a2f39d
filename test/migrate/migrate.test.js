import { beforeAll, describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { migrated } from '../support/migrate.js'
import { BLOCKS, HELPERS } from './block-cases.js'
import { PUG, TAGS } from './cases.js'
import { FILES } from './file-cases.js'

const CASES = [...TAGS, ...PUG, ...FILES, ...BLOCKS, ...HELPERS]
const folderOf = item => `case${CASES.indexOf(item)}`

/** One run serves all cases, each in a folder of its own. */
let run
beforeAll(async () => {
  const entries = CASES.flatMap(item =>
    Object.entries({ 'package.json': '{}', ...item.files }).map(([path, text]) => [
      `${folderOf(item)}/${path}`,
      text,
    ]),
  )
  run = await migrated(Object.fromEntries(entries))
})

/** The reasons in the summary under which a folder has a place. */
function reasonsFor(folder) {
  const groups = /stay as they are[^]*?\n\n/.exec(run.stdout)[0].split(/^ +\d+ {2}/m)
  return groups.filter(group => group.includes(`  ${folder}/`)).map(group => group.split('\n')[0])
}

describe.each([
  ['a tag', TAGS],
  ['Pug', PUG],
  ['a file', FILES],
  ['several blocks', BLOCKS],
  ['a helper', HELPERS],
])('%s', (_, cases) => {
  it.each(cases)('$description', item => {
    for (const [path, text] of Object.entries({ ...item.files, ...item.expected })) {
      expect(run.files[`${folderOf(item)}/${path}`]).toBe(text)
    }
    expect(reasonsFor(folderOf(item))).toEqual(
      item.left ? [expect.stringContaining(item.left)] : [],
    )
  })
})

it('a second run changes nothing', async () => {
  expect((await cli(run.root, ['migrate'])).stdout).toMatch(/^Nothing to convert\./)
})
