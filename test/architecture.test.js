import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { expect, it } from 'vitest'
import { REPOSITORY } from './support/project.js'

const SOURCE = join(REPOSITORY, 'src')

/** The folders of src. Each may import those on the lines below its own. */
const LAYERS = [
  ['entries'],
  ['bundlers', 'nuxt', 'cli', 'stylelint', 'lsp'],
  ['core'],
  ['options', 'prune'],
  ['transform', 'style-check', 'migrate', 'navigate', 'init'],
  ['project'],
  ['workspace'],
  ['classes'],
  ['component', 'stylesheet'],
  ['source', 'runtime'],
]

/** `from './a'`, `import './a'` or `import('./a')` */
const RELATIVE_IMPORT = /\b(?:from|import)[\s(]+'(\.[^']*)'/g

const folderOf = path => path.split(sep)[0]
const layerOf = folder => LAYERS.findIndex(folders => folders.includes(folder))

function mayImport(from, to) {
  if (from === to) return true
  if (from === 'nuxt' && to === 'bundlers') return true
  return layerOf(to) > layerOf(from)
}

/** The paths, from src, that a file imports or re-exports. Imports of types count too. */
function importsOf(file) {
  const code = readFileSync(join(SOURCE, file), 'utf8')
  return [...code.matchAll(RELATIVE_IMPORT)].map(([, path]) => join(dirname(file), path))
}

const files = readdirSync(SOURCE, { recursive: true }).filter(path => path.endsWith('.ts'))

it('every file of src is in a folder of the layout', () => {
  expect(files.filter(file => layerOf(folderOf(file)) === -1)).toEqual([])
})

it('imports point down, and only nuxt imports a folder of its own layer', () => {
  const imports = files.flatMap(file => importsOf(file).map(target => ({ file, target })))
  const forbidden = imports.filter(
    ({ file, target }) => !mayImport(folderOf(file), folderOf(target)),
  )
  expect(imports).not.toEqual([])
  expect(forbidden).toEqual([])
})

const textOf = file => readFileSync(join(SOURCE, file), 'utf8')

it('only a few files import node:fs, and no feature or model does', () => {
  const importers = files.filter(file => textOf(file).includes("from 'node:fs"))
  const mayImportIt = ['source', 'workspace', 'options', 'bundlers', 'nuxt', 'cli']
  expect(importers.filter(file => !mayImportIt.includes(folderOf(file)))).toEqual([])
  expect(importers.length).toBeLessThanOrEqual(12)
})

it('features and models read the disk only through a view', () => {
  const aboveWorkspace = [
    'transform',
    'style-check',
    'migrate',
    'navigate',
    'init',
    'prune',
    'project',
  ]
  const folders = [...aboveWorkspace, 'classes', 'component', 'stylesheet']
  const readers = files.filter(file => importsOf(file).includes(join('source', 'disk')))
  expect(readers).not.toEqual([])
  expect(readers.filter(file => folders.includes(folderOf(file)))).toEqual([])
})
