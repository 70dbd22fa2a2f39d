import { basename, dirname } from 'node:path'
import { describe, expect, it } from 'vitest'
import { check, transform } from '../../src/entries/api.ts'
import { misspellings } from '../support/misspell.js'
import { componentsOf, LIBRARIES, realComponents } from '../support/real.js'
import { only } from '../support/rule.js'

const UNUSED = only('bem/no-unused-selector')
const GAVE_UP = /failed on this file|style is not checked/

describe.each(LIBRARIES)('%s', library => {
  it('passes untouched, and no rule fails on it', async () => {
    const components = componentsOf(library)
    expect(components).not.toEqual([])
    for (const { source, filename } of components) {
      const { code, diagnostics } = await transform(source, {
        filename,
        check: { preset: 'strict' },
      })
      expect(code).toBe(source)
      expect(diagnostics.filter(({ message }) => GAVE_UP.test(message))).toEqual([])
    }
  })
})

it('bem/no-unused-selector reports the selectors that were read and found unused', async () => {
  const reports = []
  for (const { name, source, filename } of realComponents()) {
    const { diagnostics } = await check(source, { filename, check: UNUSED })
    for (const { file, line, message } of diagnostics.filter(({ rule }) =>
      rule.startsWith('bem/'),
    )) {
      const [, selector] = message.split('"')
      reports.push(`${dirname(name)}/${basename(file)}:${line} ${selector}\n`)
    }
  }
  await expect(reports.join('')).toMatchFileSnapshot('snapshots/unused-selectors.txt')
})

it('at least 95% of misspelt element classes are caught', async () => {
  const caught = []
  for (const { source, filename } of realComponents()) {
    for (const mutant of misspellings(source)) {
      const { diagnostics } = await check(mutant.source, { filename, check: UNUSED })
      caught.push(diagnostics.some(({ message }) => message.startsWith(`".${mutant.name}"`)))
    }
  }
  console.info(`${caught.filter(Boolean).length} of ${caught.length} misspellings caught`)
  expect(caught.length).toBeGreaterThan(700)
  expect(caught.filter(Boolean).length / caught.length).toBeGreaterThanOrEqual(0.95)
})

it('an even sample of the recommended warnings stays as it is', async () => {
  const all = []
  for (const { name, source, filename } of realComponents()) {
    const { diagnostics } = await check(source, { filename })
    for (const { line, message, rule } of diagnostics) {
      all.push(`${name}:${line} ${message} (${rule})\n`)
    }
  }
  const sample = Array.from(
    { length: 100 },
    (_, index) => all[Math.floor((index * all.length) / 100)],
  )
  await expect(`100 of ${all.length}\n${sample.join('')}`).toMatchFileSnapshot(
    'snapshots/recommended-sample.txt',
  )
})
