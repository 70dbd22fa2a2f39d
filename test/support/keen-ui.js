// Renders each component of a copy of keen-ui, in a few states.
import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { read } from './migrate.js'
import { normalize } from './project.js'
import { entryFor } from './render.js'

const RANDOM_ID = /-[\da-f]{8}(?=")/g
const STATES = [
  { modelValue: null, loading: true },
  { modelValue: '', options: ['a', 'c'], label: 'Label' },
  {
    modelValue: 'a',
    options: ['a'],
    disabled: true,
    invalid: true,
    error: 'No',
    icon: 'home',
    title: 'T',
  },
]

/** A job for `runInVite`, with the files as they are now. */
export function keenUiJob(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter(path =>
    /\.(?:vue|js|scss)$/.test(path),
  )
  const renders = paths
    .filter(path => /^Ui\w+\.vue$/.test(path))
    .sort()
    .flatMap(path => STATES.map(props => ({ path, props })))
  const files = Object.fromEntries(paths.map(path => [path, read(folder, path)]))
  return { files: { ...files, 'entry.js': entryFor(renders) }, options: { check: false } }
}

/** A migration may move a tag's `class` among its attributes. */
const withClassesFirst = html => html.replace(/(<[\w-]+)([^<>]*?)( class="[^"]*")/g, '$1$3$2')

/** The HTML that such a job has rendered. */
export function keenUiPages({ error, result }) {
  expect(error).toBeUndefined()
  const pages = result.map(html => withClassesFirst(normalize(html).replace(RANDOM_ID, '')))
  expect(pages.filter(html => html.includes('class="ui-')).length).toBeGreaterThan(50)
  return pages
}
