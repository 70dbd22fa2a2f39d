// Applies every fix that needs no project set-up to real styles, and compares what real Sass and
// Less make of them before and after.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import less from 'less'
import * as sass from 'sass'
import { describe, expect, it } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import { check } from '../../src/entries/api.ts'
import { effectiveDeclarations } from '../support/cascade.js'
import { testEach } from '../support/cases.js'
import { REPOSITORY } from '../support/project.js'

const PACKAGES = join(REPOSITORY, 'node_modules')
const HAS_STYLES = /\.(?:vue|scss|less)$/
/** A line that sets a size in pixels. The groups are its indent and its property. */
const SIZE_LINE = /^([ \t]+)((?:min-|max-)?(?:width|height)|font-size|top|left): *\d+px;$/gm

/** With nothing ignored, the rule offers every fix that it has. */
const ALL_FIXES = {
  preset: 'strict',
  rules: { 'css/no-duplicate-properties': ['warn', { ignore: [] }] },
}

/**
 * `prelude` is what the package's own build puts before each style. The numbers are lower limits:
 * of the files that the fixes change, of those fixes, and of the fixes once duplicates are planted.
 */
const CORPORA = [
  { description: 'keen-ui', folder: 'keen-ui/src', files: 35, fixes: 35, planted: 40 },
  {
    description: 'wave-ui',
    folder: 'wave-ui/src/wave-ui/components',
    prelude: `@use 'wave-ui/src/wave-ui/scss/variables' as *;`,
    files: 40,
    fixes: 50,
    planted: 60,
  },
  {
    description: 'uview-plus',
    folder: 'uview-plus/components',
    prelude: `@import 'uview-plus/theme';`,
    files: 110,
    fixes: 110,
    planted: 450,
  },
  {
    description: 'Storefront UI',
    folder: '@storefront-ui/shared/styles/components',
    files: 75,
    fixes: 75,
    planted: 95,
  },
  {
    description: 'WeUI, in Less',
    folder: 'weui/src/style/widget',
    prelude: `@import (reference) 'weui/src/style/base/fn';`,
    files: 1,
    fixes: 1,
    planted: 140,
  },
]

function filesIn(folder) {
  return readdirSync(join(PACKAGES, folder), { recursive: true })
    .filter(path => HAS_STYLES.test(path))
    .map(path => join(PACKAGES, folder, path))
}

function stylesOf(source, filename) {
  if (!filename.endsWith('.vue')) return [source]
  return parse(source, { sourceMap: false }).descriptor.styles.map(({ content }) => content)
}

async function compileStyle(style, filename) {
  const paths = [dirname(filename), PACKAGES]
  if (filename.endsWith('.less')) {
    // WeUI divides without parentheses, as Less 3 allowed.
    const { css } = await less.render(style, { filename, paths, math: 'always' })
    return css
  }
  return sass.compileString(style, { loadPaths: paths, logger: sass.Logger.silent }).css
}

async function effectOf(source, filename, prelude = '') {
  const styles = stylesOf(source, filename).map(style => compileStyle(prelude + style, filename))
  return (await Promise.all(styles)).map(effectiveDeclarations)
}

/** Fixes each file after `edit`, expects its effect to stay, and counts what was compared. */
async function compareFixes({ folder, prelude }, edit) {
  const counts = { files: 0, fixes: 0 }
  for (const filename of filesIn(folder)) {
    const source = edit(readFileSync(filename, 'utf8'))
    const { output } = await check(source, { filename, check: ALL_FIXES, fix: true })
    if (output === source) continue

    const before = await effectOf(source, filename, prelude)
    expect(await effectOf(output, filename, prelude), filename).toEqual(before)

    const { diagnostics } = await check(source, { filename, check: ALL_FIXES })
    counts.files++
    counts.fixes += diagnostics.filter(({ fixable }) => fixable).length
  }
  return counts
}

describe('the fixes leave the effect of the styles as it was', () => {
  testEach(CORPORA, async corpus => {
    const { files, fixes } = await compareFixes(corpus, source => source)
    expect(files).toBeGreaterThanOrEqual(corpus.files)
    expect(fixes).toBeGreaterThanOrEqual(corpus.fixes)
  })
})

/**
 * Published code has few duplicates. This gives each size one that may go, and then makes it the
 * fallback of a newer unit, which must stay.
 */
function plantDuplicates(source) {
  return source.replace(SIZE_LINE, (line, indent, property) => {
    const newer = `${indent}zoom: 1;\n${indent}${property}: 1dvh;`
    return `${indent}${property}: 999px;\n${line}\n${newer}`
  })
}

describe('and so they do with duplicates and fallbacks planted', () => {
  testEach(CORPORA, async corpus => {
    const { fixes } = await compareFixes(corpus, plantDuplicates)
    expect(fixes).toBeGreaterThanOrEqual(corpus.planted)
  })
})

it.each([':deep', '::v-deep', ':slotted', '::slotted', ':global', ':not', ':is', ':has', ':NOT'])(
  "Sass gives the same selector once the block's name in %s() is replaced",
  async pseudo => {
    const filename = 'lamp.scss'
    const source = `.lamp { &--on ${pseudo}(.lamp__bulb) { color: red } }`
    const { output } = await check(source, { filename, check: ALL_FIXES, fix: true })
    expect(output).not.toContain('.lamp__bulb')
    expect(await effectOf(output, filename)).toEqual(await effectOf(source, filename))
  },
)
