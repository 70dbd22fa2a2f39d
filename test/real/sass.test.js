import postcss from 'postcss'
import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { componentsOf } from '../support/real.js'
import { only } from '../support/rule.js'
import { compileStyles } from '../support/sass.js'

const plain = selector =>
  selector
    .replace(/["']/g, '')
    .replace(/\s*([>+~,])\s*/g, '$1')
    .replace(/\s+/g, ' ')

/** The selectors that we resolve in full, for rules that have declarations. */
async function resolved(source, filename) {
  let selectors
  const spy = {
    name: 'test/spy',
    check({ rules }) {
      selectors = rules
        .filter(
          rule =>
            !rule.unknown &&
            rule.children.some(child => child.type === 'declaration' && !child.isVariable),
        )
        .flatMap(rule => rule.selectors)
        .filter(selector => !selector.unknown)
        .map(selector => plain(selector.text))
    },
  }
  await check(source, {
    filename,
    check: { preset: 'none', customRules: [spy], rules: { 'test/spy': 'warn' } },
  })
  return selectors
}

function emitted(source, filename) {
  const selectors = new Set()
  postcss
    .parse(compileStyles(source, filename))
    .walkRules(rule => rule.selectors.forEach(selector => selectors.add(plain(selector))))
  return selectors
}

it('each selector that we resolve in keen-ui is one that Sass emits', async () => {
  const components = componentsOf('keen-ui')
  let total = 0
  for (const { source, filename } of components) {
    const ours = await resolved(source, filename)
    const theirs = emitted(source, filename)
    expect(
      ours.filter(selector => !theirs.has(selector)),
      filename,
    ).toEqual([])
    total += ours.length
  }
  console.info(`${total} selectors resolved`)
  expect(components).toHaveLength(42)
  expect(total).toBeGreaterThan(800)
})

it.each([
  '.a, .b { &__c, & + & { top: 0 } }',
  '.a { :not(&) > .b, .c &--d:hover { top: 0 } > .e { + .f { top: 0 } } }',
  '.a { $b: &; &__c { #{$b}--d & { top: 0 } #{&}-e { top: 0 } } }',
  '.a, .b { $b: &; #{$b}__c { top: 0 } }',
  '.a { @at-root .b { top: 0 } @at-root { .c & { top: 0 } .d { top: 0 } } @media print { &__e { top: 0 } } }',
  '$n: a; $m_x: "#{$n}-b"; .#{$m-x} { $n: c; &__#{$n} { top: 0 } } .#{$n} { top: 0 }',
  '.a > { .b { top: 0 } }',
])('%s resolves as in Sass', async text => {
  const source = `<script>0</script><style lang="scss">${text}</style>`
  expect(new Set(await resolved(source, 'A.vue'))).toEqual(emitted(source, 'A.vue'))
})

it.each([{}, { name: 'self', interpolation: 'never' }])(
  'the fixes of bem/block-variable leave the CSS of keen-ui as it was, also on to %j',
  async then => {
    let changed = 0
    for (const { source, filename } of componentsOf('keen-ui')) {
      const fix = async (text, options) =>
        (await check(text, { filename, fix: true, check: only('bem/block-variable', options) }))
          .output
      const output = await fix(await fix(source), then)
      expect(compileStyles(output, filename), filename).toBe(compileStyles(source, filename))
      changed += output === source ? 0 : 1
    }
    expect(changed).toBeGreaterThan(35)
  },
)
