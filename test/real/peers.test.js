// Our CSS rules beside the Stylelint rules that they stand in for, on the real components. docs/rules.md states each kind of difference.
import stylelint from 'stylelint'
import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { realComponents } from '../support/real.js'
import { only } from '../support/rule.js'

const PROPERTIES = ['/color$/', 'z-index', 'font-size', 'margin']
const STRICT = 'scale-unlimited/declaration-strict-value'

it.each([
  ['duplicate-selectors', 'css/no-duplicate-selectors', {}, { 'no-duplicate-selectors': true }],
  [
    'duplicate-properties',
    'css/no-duplicate-properties',
    {},
    {
      'declaration-block-no-duplicate-properties': [
        true,
        { ignore: ['consecutive-duplicates-with-different-syntaxes'] },
      ],
    },
  ],
  ['strict-value', 'css/strict-value', { properties: PROPERTIES }, { [STRICT]: [PROPERTIES] }],
  [
    'strict-value-shorthands',
    'css/strict-value',
    { properties: ['/color$/'], expandShorthand: true },
    { [STRICT]: [['/color$/'], { expandShorthand: true }] },
  ],
])('%s', async (name, rule, options, rules) => {
  let agreed = 0
  const differences = []
  for (const { name: path, source, filename } of realComponents()) {
    const ours = new Set(
      (await check(source, { filename, check: only(rule, options) })).diagnostics
        .filter(item => item.rule === rule)
        .map(({ line }) => line),
    )
    const { results } = await stylelint.lint({
      code: source,
      codeFilename: 'A.vue',
      config: {
        customSyntax: 'postcss-html',
        plugins: ['stylelint-declaration-strict-value'],
        rules,
      },
    })
    // Only `<style>` blocks are ours to check, and postcss-html reads `style` attributes too.
    const theirs = new Set(
      results[0].warnings
        .map(({ line }) => line)
        .filter(line => source.split('\n', line).some(text => text.includes('<style'))),
    )
    for (const line of new Set([...ours, ...theirs])) {
      if (ours.has(line) && theirs.has(line)) agreed++
      else
        differences.push(
          `only ${ours.has(line) ? 'ours  ' : 'theirs'} ${path.split('/').at(-1)}:${line} ${source.split('\n')[line - 1].trim()}\n`,
        )
    }
  }
  await expect(
    `${agreed} lines are reported by both\n${differences.sort().join('')}`,
  ).toMatchFileSnapshot(`snapshots/${name}.txt`)
})
