import { join, relative } from 'node:path'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { isCheckable } from '../../src/workspace/file-kinds.ts'
import { dedent } from './dedent.js'
import { project } from './project.js'
import { mark, unmark } from './rule.js'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

/** What the API reports for all components and stylesheets of a project, each diagnostic once. */
async function diagnosticsOf(root, files, options, checked = /./) {
  const found = new Map()
  for (const [path, source] of Object.entries(files)) {
    if (!isCheckable(path) || path.includes('node_modules') || !checked.test(path)) continue
    const { diagnostics } = await check(source, { filename: join(root, path), ...options })
    for (const diagnostic of diagnostics) found.set(JSON.stringify(diagnostic), diagnostic)
  }
  return [...found.values()]
}

async function runCase({ files, rules, options, says, checked }) {
  const marked = mapValues(files, dedent)
  const sources = mapValues(marked, unmark)
  const root = project(sources)
  const all = await diagnosticsOf(root, sources, options, checked)
  const diagnostics = all.filter(({ rule }) => !rules || rules.includes(rule))

  const inFile = path => diagnostics.filter(({ file }) => relative(root, file) === path)
  expect(mapValues(sources, (source, path) => mark(source, inFile(path)))).toEqual(marked)
  if (!says) return
  const expected = [says].flat().map(text => expect.stringContaining(text))
  expect(diagnostics.map(({ message, rule }) => `${message} (${rule})`)).toEqual(expected)
}

/**
 * Tests small projects on the disk. Each reports exactly the ranges between « and » in its files. A
 * case has these fields, and one that stands beside `cases` is the default for all:
 *
 * - `description`: what is expected, as a short sentence
 * - `files`: the text of each, which is dedented
 * - `rules`: the rules whose reports count. By default all do.
 * - `checked`: a pattern for the paths of the files to check. By default all are.
 * - `options`: the options of the plugin
 * - `says`: a piece of the message and its rule, or a list with a piece of each
 */
export function testProjects(title, { cases, ...defaults }) {
  describe(title, () => {
    for (const testCase of cases)
      it(testCase.description, () => runCase({ ...defaults, ...testCase }))
  })
}
