// A quick, seeded slice. FUZZ_RUNS and FUZZ_SEED make it a long one.
import fc from 'fast-check'
import less from 'less'
import postcss from 'postcss'
import * as sass from 'sass'
import stylus from 'stylus'
import { expect, it } from 'vitest'
import { babelParse, compileTemplate, parse } from 'vue/compiler-sfc'
import { check, transform } from '../src/entries/api.ts'
import checks from './cases/check.js'
import renders from './cases/render.js'
import { withDirectives } from './support/migrate.js'
import { realComponents } from './support/real.js'

const RUN = {
  seed: Number(process.env.FUZZ_SEED ?? 6),
  numRuns: Number(process.env.FUZZ_RUNS ?? 600),
  endOnFailure: true,
}
const PIECES = [
  ...'"\'`\\&<>{}[]():.,;=#@$|/*\n\r\t -',
  '🙂',
  '\uFEFF',
  '\0',
  '&quot;',
  '#{',
  '@{',
  '&__',
  '::v-deep ',
  ':not(',
  '\\31 ',
  '/*',
  '//',
  '<!--',
  '-->',
  '...',
  ' v-bem',
  ' v-bem:[a].[c]',
  ' v-bem="{ a, ...c }"',
  ' :class="a"',
  ' class',
  ' v-pre',
  '/* bem-disable-next-line */',
  '// bem-disable ',
  '<!-- bem-enable a, -->',
  '@at-root ',
  '$b: &;',
]
const small = await withDirectives(realComponents().filter(({ source }) => source.length < 6000))
const sources = fc.oneof(
  fc.constantFrom(...small),
  fc.constantFrom(...[...renders, ...checks].map(({ source }) => source)),
)
const mutation = fc.record({
  near: fc.constantFrom('v-bem', 'class', '&', '{', ''),
  at: fc.nat(),
  offset: fc.nat(24),
  drop: fc.constantFrom(0, 0, 0, 1, 3, 20, Infinity),
  add: fc.constantFrom('', ...PIECES),
})

/** Drops and adds text a little after some `near`, where the readers have most to get wrong. */
function mutate(text, { near, at, offset, drop, add }) {
  const nextMatch = text.indexOf(near, at % (text.length + 1))
  const start = Math.max(nextMatch, text.indexOf(near), 0) + offset
  return text.slice(0, start) + add + text.slice(start + drop)
}

const mutated = texts =>
  fc
    .tuple(texts, fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([source, mutations]) => mutations.reduce(mutate, source))

const SCSS_STYLE = /(?<=<style[^>]*lang="scss"[^>]*>)[^]*?(?=<\/style>)/
const DECLARATION_LINE = /^[ \t]+[a-z-]+: .*;$/gm
const BRACE_OR_SEMICOLON = /[ \t]*[{};]$/gm
/** A line that only Sass can read. */
const SASS_LINE = /^[^{}\n]*(?:\$|@use|@import|@include).*;\n/gm

/** Few sources have anything to fix, and hardly any but in SCSS. This gives them duplicates. */
function withDuplicates(source, lang) {
  return source.replace(SCSS_STYLE, scss => {
    const style = scss.replace(DECLARATION_LINE, '$&\n$&')
    if (lang === 'sass') return style.replace(BRACE_OR_SEMICOLON, '')
    return lang === 'scss' ? style : style.replace(SASS_LINE, '')
  })
}

function compiles(source) {
  try {
    const {
      descriptor: { template, script, scriptSetup },
      errors,
    } = parse(source, { sourceMap: false })
    if (errors.length || !template || template.src) return false
    const expressionPlugins = (script ?? scriptSetup)?.lang === 'ts' ? ['typescript'] : []
    const result = compileTemplate({
      source: template.content,
      filename: 'A.vue',
      id: 'a',
      preprocessLang: template.lang,
      preprocessOptions: { doctype: 'html' },
      compilerOptions: { expressionPlugins },
    })
    // Vue passes some words that are no names, such as an emoji, into code that does not parse.
    return (
      !result.errors.length &&
      !!babelParse(result.code, { sourceType: 'module', plugins: expressionPlugins })
    )
  } catch {
    return false
  }
}

/** Sass parses a whole sheet before it loads anything, so one that parses fails at this import. */
function parseSass(content, syntax) {
  try {
    sass.compileString(`@use 'missing';\n${content}`, { syntax, logger: sass.Logger.silent })
  } catch (error) {
    if (error.sassMessage !== "Can't find stylesheet to import.") throw error
  }
}

/** These only parse, as most of the styles need imports and variables that are not here. */
const PARSERS = {
  css: content => postcss.parse(content),
  scss: content => parseSass(content, 'scss'),
  sass: content => parseSass(content, 'indented'),
  less: content => less.parse(content, { processImports: false }),
  stylus: content => new stylus.Parser(content).parse(),
}

function stylesOf(source) {
  try {
    return parse(source, { sourceMap: false }).descriptor.styles
  } catch {
    // Some markup, such as `v-.a`, crashes Vue's parser.
    return []
  }
}

async function syntaxErrorIn({ lang = 'css', content }) {
  try {
    await PARSERS[lang](content)
  } catch (error) {
    return String(error)
  }
}

function liesIn(lines, { line, column, endLine, endColumn }) {
  const isInOrder = line < endLine || (line === endLine && column <= endColumn)
  return isInOrder && column >= 1 && endColumn <= lines[endLine - 1].length + 2
}

it('nothing throws, ranges lie in the file, and what Vue compiled still compiles', async () => {
  let compared = 0
  const property = fc.asyncProperty(mutated(sources), fc.boolean(), async (source, precompute) => {
    const { code, diagnostics } = await transform(source, {
      filename: 'Card.vue',
      precompute,
      check: { preset: 'strict' },
    })
    const lines = source.split(/\r\n?|\n/)
    for (const diagnostic of diagnostics) {
      expect(diagnostic.message).not.toContain('failed on this file')
      expect(liesIn(lines, diagnostic), diagnostic.message).toBe(true)
    }
    const hasError = diagnostics.some(({ severity }) => severity === 'error')
    if (!hasError && compiles(source)) {
      expect(compiles(code), code.slice(0, code.lastIndexOf('</template>'))).toBe(true)
      if (code !== source) compared++
    }
  })
  await fc.assert(property, RUN)
  // About a quarter of the runs have a directive to rewrite in a template that compiles.
  expect(compared).toBeGreaterThan(RUN.numRuns * 0.12)
})

it('fixes leave a style readable, and have nothing to add the second time', async () => {
  const options = {
    filename: 'Card.vue',
    fix: true,
    check: {
      preset: 'strict',
      rules: {
        'tokens/use-tokens': 'warn',
        'css/strict-value': ['warn', { properties: '*', expandShorthand: true }],
      },
    },
  }
  const language = fc.constantFrom('scss', 'scss', 'less', 'sass', 'stylus')
  const styled = fc.constantFrom(...small.filter(source => SCSS_STYLE.test(source)))
  const inputs = language.chain(lang => {
    const texts = fc.oneof(sources, {
      weight: 2,
      arbitrary: styled.map(source => withDuplicates(source, lang)),
    })
    return mutated(texts).map(text => text.replace('lang="scss"', `lang="${lang}"`))
  })
  const compared = new Set()
  const property = fc.asyncProperty(inputs, async source => {
    const { output, diagnostics } = await check(source, options)
    expect(diagnostics.filter(({ message }) => message.includes('failed on this file'))).toEqual([])
    expect((await check(output, options)).output).toBe(output)

    const [before, after] = [source, output].map(stylesOf)
    expect(after).toHaveLength(before.length)
    for (const [index, style] of before.entries()) {
      const fixed = after[index]
      if (fixed.content === style.content || (await syntaxErrorIn(style))) continue
      expect(await syntaxErrorIn(fixed), fixed.content).toBeUndefined()
      compared.add(source)
    }
  })
  const numRuns = Math.ceil(RUN.numRuns / 3)
  await fc.assert(property, { ...RUN, numRuns })
  // About a quarter of the runs fix a style that parsed.
  expect(compared.size).toBeGreaterThan(numRuns * 0.12)
})
