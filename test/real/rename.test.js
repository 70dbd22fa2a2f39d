// Renames many names of real components through the server, each to itself with a mark after it.
// Real Sass and real Vue then have to give what they gave before, but for that mark.
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as sass from 'sass'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { editorOn } from '../lsp/open.js'
import { renderersOf, stateFor } from '../support/class-states.js'
import { cli } from '../support/cli.js'
import { keenUiJob, keenUiPages } from '../support/keen-ui.js'
import { read } from '../support/migrate.js'
import { project, REPOSITORY, write } from '../support/project.js'
import { unpacked } from '../support/registry.js'
import { runInVite } from '../support/render.js'
import { compileStyles } from '../support/sass.js'

/** How many names of each library are tried. `RENAMES=1000` tries nearly all. */
const RENAMES = Number(process.env.RENAMES ?? 10)
/** Each rename in element-ui compiles its whole theme. */
const countFor = library => (library === 'element-ui' && !process.env.RENAMES ? 3 : RENAMES)
const MARK = 'zq'
const COMMENT = /\/\*[^]*?\*\//g

const installed = path => () => join(REPOSITORY, 'node_modules', path)
const unmarked = text => text.replaceAll(MARK, '')
const filesIn = (root, pattern) =>
  readdirSync(root, { recursive: true })
    .filter(path => pattern.test(path))
    .sort()

function cssOfComponents(root, prelude) {
  const paths = filesIn(root, /\.vue$/)
  return paths.map(path => compileStyles(read(root, path), join(root, path), prelude))
}

function cssOfSheet(root, path) {
  const options = { url: pathToFileURL(join(root, path)), logger: sass.Logger.silent }
  return [sass.compileString(read(root, path), options).css]
}

/** The classes of each element of each template, in a few made-up states. */
async function renderedClasses(root) {
  const lists = []
  for (const path of filesIn(root, /\.vue$/)) {
    const { code } = await transform(read(root, path), { filename: join(root, path), check: false })
    for (const { written, render } of renderersOf(code)) {
      for (let seed = 0; seed < 4; seed++) {
        lists.push(render(stateFor(written, seed, () => undefined)))
      }
    }
  }
  return lists
}

/** Renames a name at its selector, and saves the files. Gives the refusal, if there is one. */
async function renameSymbol(editor, name) {
  const symbols = await editor.connection.sendRequest('workspace/symbol', { query: name })
  const location = symbols.find(symbol => symbol.name === name)?.location
  if (!location) return 'follows another'
  const path = editor.pathOf(location.uri)
  const { line, character } = location.range.end
  const at = { position: { line, character: character - 1 } }
  try {
    const prepared = await editor.ask('prepareRename', path, 0, at)
    if (!prepared) return 'no name there'
    const edit = await editor.ask('rename', path, 0, {
      ...at,
      newName: prepared.placeholder + MARK,
    })
    write(editor.root, editor.textsAfter(edit))
  } catch ({ code, message }) {
    expect(code, message).toBe(-32803)
    return message
  } finally {
    await editor.close(path)
  }
}

/** Spreads the renames evenly over the classes of the CSS. Gives how many were made. */
async function renameMany(root, css, label, count) {
  const classes = [...new Set(css.join().match(/(?<=\.)[\w-]+(?:__|--)[\w-]+/g))]
  const step = Math.max(1, classes.length / count)
  const editor = await editorOn(root)
  const refusals = []
  let tried = 0
  for (let index = 0; index < classes.length; index += step) {
    const refusal = await renameSymbol(editor, classes[Math.floor(index)])
    if (refusal === 'follows another') continue
    tried++
    if (refusal) refusals.push(refusal)
  }
  console.log(`${label}: ${tried - refusals.length} of ${tried} renamed`)
  if (process.env.RENAMES) console.log(refusals.join('\n'))
  return tried - refusals.length
}

/** A class that is renamed in one place and left in another has two forms that unmark to one. */
function expectOneFormOfEach(texts) {
  const classes = new Set(texts.join(' ').match(/[\w-]+(?:__|--)[\w-]+/g))
  const forms = new Map()
  for (const name of classes) {
    expect(forms.get(unmarked(name)) ?? name).toBe(name)
    forms.set(unmarked(name), name)
  }
}

const selectorsOf = css => css.flatMap(text => text.replace(COMMENT, '').match(/\.[\w-]+/g) ?? [])
const sortedWords = list => unmarked(list).split(' ').sort().join(' ')

describe.each([
  ['keen-ui', installed('keen-ui/src'), cssOfComponents],
  ['vue-multiselect', installed('vue-multiselect/src'), cssOfComponents],
  [
    'wave-ui',
    installed('wave-ui/src/wave-ui'),
    root => cssOfComponents(root, `@use '${pathToFileURL(root)}/scss/variables' as *;`),
  ],
  [
    'element-ui',
    () => join(unpacked('element-ui@2.15.14'), 'packages'),
    root => cssOfSheet(root, 'theme-chalk/src/index.scss'),
  ],
])('%s', (library, folderOf, cssOf) => {
  const ways = library === 'element-ui' ? ['hand-written'] : ['hand-written', 'migrated']
  it.each(ways)('differs by the new names alone, %s', { timeout: 60_000 * RENAMES }, async way => {
    const root = project({})
    cpSync(folderOf(), root, { recursive: true })
    if (way === 'migrated') await cli(root, ['migrate', '--write'])
    const before = { css: cssOf(root), classes: await renderedClasses(root) }
    const jobs = library === 'keen-ui' ? [keenUiJob(root)] : []

    const count = countFor(library)
    const renamed = await renameMany(root, before.css, `${library}, ${way}`, count)
    expect(renamed).toBeGreaterThan(count / 5)
    const after = { css: cssOf(root), classes: await renderedClasses(root) }
    expect(after.css.map(unmarked)).toEqual(before.css)
    expect(after.classes.join()).toContain(MARK)
    expect(after.classes.map(sortedWords)).toEqual(before.classes)
    expectOneFormOfEach([...selectorsOf(after.css), ...after.classes])
    if (!jobs.length) return

    // Most of its classes come from its scripts, which only a whole render runs.
    const pages = (await runInVite([...jobs, keenUiJob(root)], 'production')).map(keenUiPages)
    expect(pages[1].join()).toContain(MARK)
    expect(pages[1].map(page => sortedWords(page.replaceAll('"', ' ')))).toEqual(
      pages[0].map(page => sortedWords(page.replaceAll('"', ' '))),
    )
    const rendered = pages[1].flatMap(page => page.match(/ class="[^"]*"/g) ?? [])
    expectOneFormOfEach([...selectorsOf(after.css), ...rendered])
  })
})
