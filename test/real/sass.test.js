import postcss from 'postcss'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { testEach } from '../support/cases.js'
import { dedent } from '../support/dedent.js'
import { componentsOf } from '../support/real.js'
import { only } from '../support/rule.js'
import { compileStyles } from '../support/sass.js'

const plain = selector =>
  selector
    .replace(/["']/g, '')
    .replace(/\s*([>+~,])\s*/g, '$1')
    .replace(/\s+/g, ' ')

const hasDeclaration = rule =>
  rule.children.some(child => child.type === 'declaration' && !child.isVariable)

/** The selectors that we resolve in full, for rules that have declarations. */
async function resolved(source, filename) {
  let selectors
  const spy = {
    name: 'test/spy',
    check({ rules }) {
      selectors = rules
        .filter(rule => !rule.unknown && hasDeclaration(rule))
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

const NESTINGS = [
  {
    description: 'a suffix and a repeated & under a list',
    style: `
      .a, .b {
        &__c, & + & { top: 0 }
      }
    `,
  },
  {
    description: '& in a pseudo-class or after an ancestor, and leading combinators',
    style: `
      .a {
        :not(&) > .b, .c &--d:hover { top: 0 }
        > .e {
          + .f { top: 0 }
        }
      }
    `,
  },
  {
    description: 'a variable for the block, and an interpolated &',
    style: `
      .a {
        $b: &;
        &__c {
          #{$b}--d & { top: 0 }
          #{&}-e { top: 0 }
        }
      }
    `,
  },
  {
    description: 'a variable that holds a list',
    style: `
      .a, .b {
        $b: &;
        #{$b}__c { top: 0 }
      }
    `,
  },
  {
    description: '@at-root and @media',
    style: `
      .a {
        @at-root .b { top: 0 }
        @at-root {
          .c & { top: 0 }
          .d { top: 0 }
        }
        @media print {
          &__e { top: 0 }
        }
      }
    `,
  },
  {
    description: 'variables that are shadowed, or spelt with _ and with -',
    style: `
      $n: a;
      $m_x: "#{$n}-b";
      .#{$m-x} {
        $n: c;
        &__#{$n} { top: 0 }
      }
      .#{$n} { top: 0 }
    `,
  },
  {
    description: 'a trailing combinator',
    style: `
      .a > {
        .b { top: 0 }
      }
    `,
  },
]

describe('resolves as in Sass', () => {
  testEach(NESTINGS, async ({ style }) => {
    const source = `<script>0</script><style lang="scss">${dedent(style)}</style>`
    expect(new Set(await resolved(source, 'A.vue'))).toEqual(emitted(source, 'A.vue'))
  })
})

async function fixBlockVariable(source, filename, options) {
  const settings = { filename, fix: true, check: only('bem/block-variable', options) }
  const { output } = await check(source, settings)
  return output
}

it.each([
  [{}, false],
  [{ name: 'self', interpolation: 'never' }, true],
])(
  'the fixes of bem/block-variable leave the CSS of keen-ui as it was, also on to %j',
  async (then, changesAgain) => {
    let changed = 0
    for (const { source, filename } of componentsOf('keen-ui')) {
      const fixed = await fixBlockVariable(source, filename)
      const output = await fixBlockVariable(fixed, filename, then)
      expect(compileStyles(output, filename), filename).toBe(compileStyles(source, filename))
      if (fixed === source) continue
      expect(output !== fixed, filename).toBe(changesAgain)
      changed++
    }
    expect(changed).toBeGreaterThan(35)
  },
)
