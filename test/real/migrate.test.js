import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { renderersOf, stateFor } from '../support/class-states.js'
import { cli } from '../support/cli.js'
import { keenUiJob, keenUiPages } from '../support/keen-ui.js'
import { read } from '../support/migrate.js'
import { project, REPOSITORY } from '../support/project.js'
import { unpacked } from '../support/registry.js'
import { runInVite } from '../support/render.js'

const installed = path => () => join(REPOSITORY, 'node_modules', path)
const NO_HYPHENATION = { bemOptions: { hyphenate: false } }

/** The folder of each, and the config that the command prints for it. */
const CORPORA = [
  ['keen-ui', installed('keen-ui/src')],
  ['wave-ui', installed('wave-ui/src')],
  ['uview-plus', installed('uview-plus/components'), NO_HYPHENATION],
  ['vue-multiselect', installed('vue-multiselect/src')],
  ['nuxt-theme', () => unpacked('@vue-storefront/nuxt-theme@2.8.0')],
  ['shopware', () => join(unpacked('@shopware-pwa/default-theme@1.6.2'), 'dist')],
]

function copyOf(folder, config = {}) {
  const root = project({ 'vue-bem.config.json': JSON.stringify(config) })
  cpSync(folder, join(root, 'src'), { recursive: true })
  return root
}

/** The file and the rule of each warning. */
async function warningsIn(root) {
  const { stdout } = await cli(root, ['check', '--preset', 'strict', '--format', 'json'])
  return JSON.parse(stdout).map(({ file, rule }) => `${file} ${rule}`)
}

/** What lost its `!!` is taken to be a boolean here. test/migrate/cases.js tests that choice. */
function valuesIn(after) {
  const handedToHelper = [
    ...after.matchAll(/__vueBem_modifier\('[^']*',\s*([^]*?)(?:, __vueBem_settings)?\)/g),
  ]
  const isHandedToHelper = path =>
    handedToHelper.some(([, code]) => code.split(/[^\w$.]+/).includes(path))
  return path => (isHandedToHelper(path) ? [true, false, undefined] : undefined)
}

describe.each(CORPORA)('%s', (_, folderOf, config) => {
  let root, warnings, summary
  beforeAll(async () => {
    root = copyOf(folderOf(), config)
    warnings = await warningsIn(root)
    summary = (await cli(root, ['migrate', '--write'])).stdout
  })

  it('has 85% of its elements converted', () => {
    const [, converted, all] = /^Converted (\d+) of (\d+)/m.exec(summary)
    expect(converted / all).toBeGreaterThanOrEqual(0.85)
    expect(summary).not.toMatch(/did not read back|would fit/)
  })

  it('has no new warning, and nothing for a second run', async () => {
    const after = await warningsIn(root)
    const countIn = (list, key) => list.filter(other => other === key).length
    expect(after.filter(key => countIn(after, key) > countIn(warnings, key))).toEqual([])
    expect((await cli(root, ['migrate'])).stdout).toMatch(/^Nothing to convert/m)
  })

  it('gives each element the same classes and attributes', async () => {
    const paths = readdirSync(folderOf(), { recursive: true }).filter(path => path.endsWith('.vue'))
    let compared = 0
    for (const path of paths) {
      const [source, migrated] = [read(folderOf(), path), read(root, `src/${path}`)]
      if (migrated === source) continue
      const { code } = await transform(migrated, {
        filename: join(root, 'src', path),
        check: false,
      })
      const after = renderersOf(code)
      for (const [index, before] of renderersOf(source).entries()) {
        expect(after[index], path).toMatchObject({ tag: before.tag, others: before.others })
        if (after[index].written === before.written) continue
        for (let seed = 0; seed < 20; seed++) {
          const state = stateFor(before.written, seed, valuesIn(after[index].written))
          expect(after[index].render(state), `${path} ${before.written}`).toBe(before.render(state))
        }
        compared++
      }
    }
    expect(compared).toBeGreaterThan(0)
  })
})

it('keen-ui builds, and renders the same HTML', async () => {
  const folder = join(REPOSITORY, 'node_modules/keen-ui/src')
  const root = copyOf(folder)
  await cli(root, ['migrate', '--write'])
  const jobs = [folder, join(root, 'src')].map(keenUiJob)
  const [before, after] = (await runInVite(jobs, 'production')).map(keenUiPages)
  expect(after).toEqual(before)
})
