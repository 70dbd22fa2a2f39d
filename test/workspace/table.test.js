import { execFileSync } from 'node:child_process'
import { mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { analyse } from '../../src/core/analyse.ts'
import { check } from '../../src/entries/api.ts'
import { FileStore } from '../../src/workspace/file-store.ts'
import { Table } from '../../src/workspace/table.ts'
import { project, write } from '../support/project.js'
import { sfc } from '../support/sfc.js'
import { open } from '../support/view.js'

const SHELF = sfc({ template: `<div v-bem />`, style: `.shelf__book, .shelf__dust { top: 0 }` })
const BOOK = `<p class="shelf__book"></p>`
const BOTH = ['.shelf__book', '.shelf__dust']
const ONLY_DUST = ['.shelf__dust']

const shelfProject = files => project({ 'Shelf.vue': SHELF, ...files })

async function unusedIn(root, name = 'Shelf.vue') {
  const { diagnostics } = await check(SHELF, { filename: join(root, name) })
  return diagnostics.map(({ message }) => message.split('"')[1])
}

it('follows the disk from one check to the next', async () => {
  const root = shelfProject()
  expect(await unusedIn(root)).toEqual(BOTH)
  write(root, { 'pages/hall.html': BOOK })
  expect(await unusedIn(root)).toEqual(ONLY_DUST)
  write(root, { 'pages/hall.html': BOOK.replace('book', 'dust') })
  expect(await unusedIn(root)).toEqual(['.shelf__book'])
  rmSync(join(root, 'pages'), { recursive: true })
  expect(await unusedIn(root)).toEqual(BOTH)
})

it('gives a source that is not on the disk no other files', async () => {
  expect(await unusedIn(project({ 'hall.html': BOOK }))).toEqual(BOTH)
})

it('does not count what the disk holds of the checked file', async () => {
  expect(await unusedIn(project({ 'Shelf.vue': sfc({ template: BOOK }) }))).toEqual(BOTH)
})

it('is not asked where there is nothing to report', async () => {
  const root = project({
    'Shelf.vue': sfc({ template: `<p v-bem />`, style: `.shelf { top: 0 }` }),
  })
  const context = open(root)
  const { problems } = await analyse(context.view.read(join(root, 'Shelf.vue')), context)
  expect([problems, context.workspace.tables.size]).toEqual([[], 0])
})

describe('a bad file of the project', () => {
  it.each([
    ['binary', Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * 37) % 256))],
    ['one huge word', 'a__'.repeat(3_000_000)],
    ['full of unclosed tags', '<style><!--<template '.repeat(100_000)],
    ['full of open quotes', `class="'`.repeat(200_000)],
  ])('that is %s stops nothing and causes no report', async (_, content) => {
    const root = shelfProject({ 'hall.html': BOOK, 'Bad.vue': content, 'bad.js': content })
    expect(await unusedIn(root)).toEqual(ONLY_DUST)
  })

  it.each([
    ['does not parse', `<template><div>${BOOK}</template><script>let = (</script>`],
    ['is in UTF-16', Buffer.from(`\uFEFF<template>${BOOK}</template>`, 'utf16le')],
    ['is past the limit of a check', `<template>${BOOK}</template>${' '.repeat(6_000_000)}`],
  ])('that %s still writes its classes', async (_, content) => {
    expect(await unusedIn(shelfProject({ 'Hall.vue': content }))).toEqual(ONLY_DUST)
  })

  it('that has the same block and does not parse may write any of its classes', async () => {
    const broken = `<template><p v-bem:book /></template><script>({ block: 'shelf'</script>`
    expect(await unusedIn(shelfProject({ 'Novel.vue': broken }))).toEqual([])
  })

  it('that is a pipe, a broken link or a folder is passed over', async () => {
    const root = shelfProject()
    execFileSync('mkfifo', [join(root, 'pipe.js')])
    symlinkSync('nowhere', join(root, 'gone.js'))
    mkdirSync(join(root, 'sub/.gitignore'), { recursive: true })
    writeFileSync(join(root, 'sub/hall.html'), BOOK)
    expect(await unusedIn(root)).toEqual(ONLY_DUST)
  })
})

it('follows a link out of the project, and none that loops', async () => {
  const root = shelfProject()
  const shared = project({ 'hall.html': BOOK })
  project({ 'hall.html': BOOK.replace('book', 'dust') })
  symlinkSync(shared, join(root, 'shared'))
  symlinkSync(root, join(shared, 'back'))
  symlinkSync('.', join(shared, 'self'))
  symlinkSync('..', join(root, 'up'))
  expect(await unusedIn(root)).toEqual(ONLY_DUST)
})

it('says once that a project is too large, and reports nothing that it could excuse', async () => {
  const root = realpathSync(shelfProject({ 'a.js': '', 'b.js': '', 'c.js': '' }))
  const context = open(root)
  const table = new Table({ root }, new FileStore(), undefined, [], 3)
  context.workspace.tables.get = () => table

  const file = context.view.read(join(root, 'Shelf.vue'))
  const rulesOfRun = async () => (await analyse(file, context)).problems.map(({ rule }) => rule)
  expect([await rulesOfRun(), await rulesOfRun()]).toEqual([['vue-bem/limit'], []])
})
