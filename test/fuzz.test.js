// A quick, seeded slice. FUZZ_RUNS and FUZZ_SEED make it a long one.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { babelParse, compileTemplate, parse } from 'vue/compiler-sfc'
import { check, transform } from '../src/entries/api.ts'
import checks from './cases/check.js'
import more from './cases/render-more.js'
import renders from './cases/render.js'
import { realComponents, toDirectives } from './support/real.js'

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
const small = realComponents()
  .filter(({ source }) => source.length < 6000)
  .map(({ source }) => toDirectives(source).source)
const sources = fc.oneof(
  fc.constantFrom(...small),
  fc.constantFrom(...[...renders, ...more, ...checks].map(({ source }) => source)),
)
const mutation = fc.record({
  near: fc.constantFrom('v-bem', 'class', '&', '{', ''),
  at: fc.nat(),
  offset: fc.nat(24),
  drop: fc.constantFrom(0, 0, 0, 1, 3, 20, Infinity),
  add: fc.constantFrom('', ...PIECES),
})

const mutated = fc
  .tuple(sources, fc.array(mutation, { minLength: 1, maxLength: 3 }))
  .map(([source, mutations]) =>
    mutations.reduce((text, { near, at, offset, drop, add }) => {
      const start =
        Math.max(text.indexOf(near, at % (text.length + 1)), text.indexOf(near), 0) + offset
      return text.slice(0, start) + add + text.slice(start + drop)
    }, source),
  )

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

it('nothing throws, ranges lie in the file, and Vue compiles the output where it compiled the input', async () => {
  await fc.assert(
    fc.asyncProperty(mutated, fc.boolean(), async (source, precompute) => {
      const { code, diagnostics } = await transform(source, {
        filename: 'Card.vue',
        precompute,
        check: { preset: 'strict' },
      })
      const lines = source.split(/\r\n?|\n/)
      for (const { message, line, column, endLine, endColumn } of diagnostics) {
        expect(message).not.toContain('failed on this file')
        expect(
          column >= 1 &&
            endColumn <= lines[endLine - 1].length + 2 &&
            (line - endLine || column - endColumn) <= 0,
          message,
        ).toBe(true)
      }
      if (!diagnostics.some(({ severity }) => severity === 'error') && compiles(source))
        expect(compiles(code), code.slice(0, code.lastIndexOf('</template>'))).toBe(true)
    }),
    RUN,
  )
})

it('fixes leave a style readable, and have nothing to add the second time', async () => {
  await fc.assert(
    fc.asyncProperty(
      mutated,
      fc.constantFrom('scss', 'scss', 'less', 'sass', 'stylus'),
      async (text, lang) => {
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
        const { output, diagnostics } = await check(
          text.replace('lang="scss"', `lang="${lang}"`),
          options,
        )
        expect(
          diagnostics.filter(({ message }) => message.includes('failed on this file')),
        ).toEqual([])
        expect((await check(output, options)).output).toBe(output)
      },
    ),
    { ...RUN, numRuns: RUN.numRuns / 3 },
  )
})
