// Our CSS rules beside the Stylelint rules that they stand in for, on the real components.
// docs/rules.md states each kind of difference.
import { basename } from 'node:path'
import stylelint from 'stylelint'
import { expect } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { testEach } from '../support/cases.js'
import { realComponents } from '../support/real.js'
import { only } from '../support/rule.js'

const PROPERTIES = ['/color$/', 'z-index', 'font-size', 'margin']
const STRICT = 'scale-unlimited/declaration-strict-value'

const COMPARISONS = [
  {
    description: 'duplicate selectors',
    snapshot: 'duplicate-selectors',
    rule: 'css/no-duplicate-selectors',
    stylelintRules: { 'no-duplicate-selectors': true },
  },
  {
    description: 'duplicate properties',
    snapshot: 'duplicate-properties',
    rule: 'css/no-duplicate-properties',
    stylelintRules: {
      'declaration-block-no-duplicate-properties': [
        true,
        { ignore: ['consecutive-duplicates-with-different-syntaxes'] },
      ],
    },
  },
  {
    description: 'raw values',
    snapshot: 'strict-value',
    rule: 'css/strict-value',
    options: { properties: PROPERTIES },
    stylelintRules: { [STRICT]: [PROPERTIES] },
  },
  {
    description: 'raw values in shorthands',
    snapshot: 'strict-value-shorthands',
    rule: 'css/strict-value',
    options: { properties: ['/color$/'], expandShorthand: true },
    stylelintRules: { [STRICT]: [['/color$/'], { expandShorthand: true }] },
  },
]

async function linesWeReport({ source, filename }, rule, options) {
  const { diagnostics } = await check(source, { filename, check: only(rule, options) })
  return new Set(diagnostics.filter(item => item.rule === rule).map(({ line }) => line))
}

async function linesStylelintReports({ source }, rules) {
  const { results } = await stylelint.lint({
    code: source,
    codeFilename: 'A.vue',
    config: {
      customSyntax: 'postcss-html',
      plugins: ['stylelint-declaration-strict-value'],
      rules,
    },
  })
  // Only `<style>` sections are ours to check, and postcss-html reads `style` attributes too.
  const followsStyleTag = line => source.split('\n', line).some(text => text.includes('<style'))
  return new Set(results[0].warnings.map(({ line }) => line).filter(followsStyleTag))
}

function quoteLine({ name, source }, line) {
  const text = source.split('\n')[line - 1].trim()
  return `${basename(name)}:${line} ${text}\n`
}

testEach(COMPARISONS, async ({ snapshot, rule, options, stylelintRules }) => {
  let agreed = 0
  const differences = []
  for (const component of realComponents()) {
    const ours = await linesWeReport(component, rule, options)
    const theirs = await linesStylelintReports(component, stylelintRules)
    for (const line of ours) {
      if (theirs.has(line)) {
        agreed++
      } else {
        differences.push(`only ours   ${quoteLine(component, line)}`)
      }
    }
    for (const line of theirs) {
      if (!ours.has(line)) differences.push(`only theirs ${quoteLine(component, line)}`)
    }
  }
  const report = `${agreed} lines are reported by both\n${differences.sort().join('')}`
  await expect(report).toMatchFileSnapshot(`snapshots/${snapshot}.txt`)
})
