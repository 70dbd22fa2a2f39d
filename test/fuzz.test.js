// A quick, seeded slice. FUZZ_RUNS and FUZZ_SEED make it a long one.
import fc from 'fast-check'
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

const mutated = fc
  .tuple(sources, fc.array(mutation, { minLength: 1, maxLength: 3 }))
  .map(([source, mutations]) => mutations.reduce(mutate, source))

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

function liesIn(lines, { line, column, endLine, endColumn }) {
  const isInOrder = line < endLine || (line === endLine && column <= endColumn)
  return isInOrder && column >= 1 && endColumn <= lines[endLine - 1].length + 2
}

it('nothing throws, ranges lie in the file, and what Vue compiled still compiles', async () => {
  const property = fc.asyncProperty(mutated, fc.boolean(), async (source, precompute) => {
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
    }
  })
  await fc.assert(property, RUN)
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
  const property = fc.asyncProperty(mutated, language, async (text, lang) => {
    const source = text.replace('lang="scss"', `lang="${lang}"`)
    const { output, diagnostics } = await check(source, options)
    expect(diagnostics.filter(({ message }) => message.includes('failed on this file'))).toEqual([])
    expect((await check(output, options)).output).toBe(output)
  })
  await fc.assert(property, { ...RUN, numRuns: RUN.numRuns / 3 })
})
