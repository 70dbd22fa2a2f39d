import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { buildWith, CACHE_FOLDER, cacheFilesOf, tracingConfig } from '../support/cached-build.js'
import { project, write } from '../support/project.js'
import { withBadge } from '../support/watch.js'

const FILES = {
  'entry.js': `export default import.meta.glob('./*.vue', { eager: true })`,
  'Card.vue': withBadge('card'),
  'Tile.vue': withBadge('tile'),
  'vue-bem.config.js': tracingConfig(),
}
const BOTH = ['.card__badge', '.tile__badge']

async function built(settings) {
  const root = project(FILES)
  const { result, checked } = await buildWith(root, settings)
  expect(checked).toEqual(BOTH)
  expect(result.warnings).toHaveLength(2)
  return { root, result }
}

it('a second build checks nothing, writes nothing, and gives the same', async () => {
  const { root, result } = await built()
  const [file] = cacheFilesOf(root)
  // The first build may have met files so new that their times could not be trusted.
  await buildWith(root)
  const { ino } = statSync(file)
  expect(await buildWith(root)).toEqual({ result, checked: [] })
  expect(statSync(file).ino).toBe(ino)
})

it('an edit of a component has only its own partial of a global sheet checked again', async () => {
  const partial = block =>
    `@use './wide';\n.${block} { &__badge { @include wide.only { top: 0 } } }`
  const template = element => `<template><p v-bem><b v-bem:${element} /></p></template>`
  const root = project({
    ...FILES,
    'entry.js': `import './main.scss'\n${FILES['entry.js']}`,
    'main.scss': `@use './card';\n@use './tile';`,
    '_wide.scss': '@mixin only { @media (min-width: 600px) { @content } }',
    '_card.scss': partial('card'),
    '_tile.scss': partial('tile'),
    'Card.vue': template('badge'),
    'Tile.vue': template('badge'),
  })
  expect((await buildWith(root)).checked).toEqual(expect.arrayContaining(['.card', '.tile']))
  write(root, { 'Card.vue': template('label') })
  const { result, checked } = await buildWith(root)
  expect(result.warnings).toEqual([expect.stringContaining('".card__badge" matches nothing')])
  expect(checked.filter(Boolean)).toEqual(['.card'])
})

it('an error stops a cached build too', async () => {
  const root = project({ ...FILES, 'Tile.vue': '<template><slot v-bem /></template>' })
  const first = await buildWith(root)
  expect(first.result.errors).toEqual([expect.stringContaining('Tile.vue:1:17')])
  expect(cacheFilesOf(root)).toHaveLength(1)
  expect((await buildWith(root)).result.errors).toEqual(first.result.errors)
})

it('cache: false neither writes nor reads a cache', async () => {
  const off = { options: { cache: false } }
  const { root } = await built(off)
  expect(existsSync(join(root, CACHE_FOLDER))).toBe(false)
  await buildWith(root)
  expect((await buildWith(root, off)).checked).toEqual(BOTH)
})

describe('what cannot be keyed is not cached', () => {
  it('a rule in the config of the bundler', async () => {
    const root = project(FILES)
    const saying = message => {
      const rule = {
        name: 'team/say',
        check: ({ rules, report }) => report(rules[0].range, message),
      }
      return { options: { check: { customRules: [rule], rules: { 'team/say': 'warn' } } } }
    }
    await buildWith(root, saying('First.'))
    const { result } = await buildWith(root, saying('Second.'))
    expect(result.warnings.filter(line => line.includes('Second.'))).toHaveLength(2)
  })

  it('a function as additionalData', async () => {
    const vite = { css: { preprocessorOptions: { scss: { additionalData: source => source } } } }
    const { root } = await built({ vite })
    expect((await buildWith(root, { vite })).checked).toEqual(BOTH)
  })

  it('an import that only a custom importer of Sass finds', async () => {
    const importer = {
      canonicalize: url => (url === 'custom:theme' ? new URL(url) : null),
      load: () => ({ contents: '', syntax: 'scss' }),
    }
    const vite = { css: { preprocessorOptions: { scss: { importers: [importer] } } } }
    const card = withBadge('card').replace('<style>', `<style lang="scss">@use 'custom:theme';`)
    const root = project({ ...FILES, 'Card.vue': card })
    await buildWith(root, { vite })
    expect((await buildWith(root, { vite })).checked).toEqual(['.card__badge'])
  })
})

it.each([
  ['empty', () => ''],
  ['cut short', text => text.slice(0, text.length / 2)],
  ['changed in one class', text => text.replaceAll('class=\\"card', 'class=\\"cart')],
  ['not text', () => Buffer.from([0, 255, 254, 10, 1])],
])('a cache that is %s is replaced', async (_, damage) => {
  const { root, result } = await built()
  const [file] = cacheFilesOf(root)
  writeFileSync(file, damage(readFileSync(file, 'utf8')))
  expect(await buildWith(root)).toEqual({ result, checked: BOTH })
  expect(await buildWith(root)).toEqual({ result, checked: [] })
})

it('a cache that cannot be written only makes the build slower', async () => {
  const { root, result } = await built()
  const [file] = cacheFilesOf(root)
  chmodSync(file, 0o444)
  expect((await buildWith(root)).result).toEqual(result)

  // The user `root` may write anywhere, but nobody can replace a folder with a file.
  rmSync(file)
  mkdirSync(file)
  expect(await buildWith(root)).toEqual({ result, checked: BOTH })
  expect(cacheFilesOf(root)).toEqual([file])

  rmSync(dirname(file), { recursive: true })
  writeFileSync(dirname(file), '')
  expect(await buildWith(root)).toEqual({ result, checked: BOTH })
})

it('builds at once leave one whole cache', async () => {
  const root = project(FILES)
  const builds = await Promise.all([1, 2, 3].map(() => buildWith(root)))
  const { result, checked } = await buildWith(root)
  expect(checked).toEqual([])
  for (const other of builds) expect(other.result.files).toEqual(result.files)
  expect(cacheFilesOf(root)).toHaveLength(1)
})

it('what a killed build or a root that is gone has left is deleted', async () => {
  const { root, result } = await built()
  const [file] = cacheFilesOf(root)
  const hoursOld = {
    [`${basename(file)}.123`]: 1,
    'results-gone': 200,
    'results-other': 1,
    'classes.txt': 200,
  }
  for (const [name, hours] of Object.entries(hoursOld)) {
    const time = new Date(Date.now() - hours * 3_600_000)
    write(dirname(file), { [name]: 'half' })
    utimesSync(join(dirname(file), name), time, time)
  }
  expect(await buildWith(root)).toEqual({ result, checked: [] })
  const left = cacheFilesOf(root).map(path => basename(path))
  expect(left.sort()).toEqual(['classes.txt', 'results-other', basename(file)].sort())
})

it('its size does not grow with edits, renames or changes of options', async () => {
  const { root } = await built()
  const size = () => cacheFilesOf(root).reduce((sum, path) => sum + statSync(path).size, 0)
  const first = size()
  for (let round = 0; round < 6; round++) {
    renameSync(
      join(root, round ? `Til${round - 1}.vue` : 'Tile.vue'),
      join(root, `Til${round}.vue`),
    )
    write(root, { 'Card.vue': `${FILES['Card.vue']}<!-- ${round} -->` })
    await buildWith(root, { options: { fallbackBlockName: `none${round}` } })
  }
  expect(size()).toBeLessThan(first * 1.3)
})
