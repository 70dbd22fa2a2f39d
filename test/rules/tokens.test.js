import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { project, write } from '../support/project.js'
import { only, testRule } from '../support/rule.js'

const given = (options, extra) => ({ options, ...extra })
const UNCHANGED = ''
const SIDES = '{,-top,-right,-bottom,-left}'
const BORDERS = {
  rules: {
    'border': {
      props: `border${SIDES}`,
      values: '$border',
      components: ['border-width', 'border-style', 'border-color'],
    },
    'border width': {
      props: `border${SIDES}-width`,
      values: ['$line-width', '0'],
      replacements: { '1px': '$line-width' },
    },
    'border style': { props: `border${SIDES}-style`, values: ['$line-style', 'none'] },
    'border color': { props: `border${SIDES}-color`, values: ['$line-color-*', 'transparent'] },
  },
}
const SPACING = {
  rules: { margin: { values: ['$space-{1,2}', '0'], replacements: { '16px': '$space-2' } } },
}

describe('tokens/use-tokens', () =>
  testRule('tokens/use-tokens', [
    [
      'each value of a property',
      `a { border-top-width: 0 «2px» $line-width «$other»; color: red }`,
      given(BORDERS, { says: ['such as $line-width', '$other'] }),
    ],
    [
      'components',
      `a { border: $border; border-left: 0; border: $line-width $line-style $line-color-a; border: «1px» «solid» «red» }`,
      given(BORDERS, { says: ['Use $line-width', '$line-style', '$line-color-*'] }),
    ],
    [
      'the name is the property, and replacements fix',
      `a { margin: 0 «16px» «-16px» «3px» }`,
      given(SPACING, { fixed: `a { margin: 0 $space-2 (-$space-2) 3px }` }),
    ],
    [
      'sums, negation and namespaces',
      `a { margin: -$space-1 theme.$space-2 $space-1 * 2; margin: calc(#{$space-1} + «2px») }`,
      given(SPACING),
    ],
    [
      'no Sass variable is written into CSS',
      `a { margin: «16px» }`,
      given(SPACING, { filename: 'a.css', fixed: UNCHANGED }),
    ],
    [
      'a functional token in place of a scale',
      `a { color: «var(--gray-9)»; color: var(--text-main, red) }`,
      given(
        {
          rules: {
            color: {
              values: 'var(--text-*)',
              replacements: { 'var(--gray-9)': 'var(--text-main)' },
            },
          },
        },
        { fixed: `a { color: var(--text-main); color: var(--text-main, red) }` },
      ),
    ],
    [
      'colours',
      `a { color: «black»; fill: «rgb(0 0 0)»; background: url(a.png) «#fff» no-repeat; color: $ink; color: currentColor; background-color: v-bind(a) }`,
    ],
    ['spacing', `a { margin: 0 auto «4px»; padding-inline: «1em»; gap: var(--gap) }`],
    [
      'typography',
      `a { font-size: «12px»; font-weight: «bold»; line-height: @a; font-family: «Arial, serif» }`,
    ],
    [
      'borders',
      `a { border: «1px» solid «red»; border: 0; border: none; border: $border; border-radius: «4px» }`,
    ],
    ['shadows', `a { box-shadow: «0 0 2px red»; box-shadow: $shadow, $ring; text-shadow: none }`],
    ['some groups', `a { color: red; margin: «1px» }`, given({ groups: ['spacing'] })],
    [
      'a ready validation off, and one changed',
      `a { background-color: red; color: «$gray»; color: $text-main; margin: 1px }`,
      given({
        groups: ['colors'],
        rules: { 'background color': false, 'text color': { values: '$text-*' } },
      }),
    ],
  ]))

const root = project({
  'vue-bem.config.json': '{}',
  'tokens.scss': `:root { --ink: #000; /* --gone: 0; */ @each $n in a, b { --tone-#{$n}: 0 } }\n$used: 1;\na { top: $in-other_file; left: var(--read) }`,
  'Other.vue': `<template><p :style="{ '--size': 1 }" /></template><script>node.style.setProperty('--x', 1)</script><style lang="scss">a { top: $in-vue }</style>`,
  'node_modules/lib/a.css': ':root { --lib: 0 }',
  'retired.json': '{ "text.primaryInverse": "fg.main" }',
})
const inProject = { filename: join(root, 'card.scss') }

describe('tokens/no-undefined-vars', () =>
  testRule(
    'tokens/no-undefined-vars',
    [
      [
        'defined here, in a stylesheet, a template, a script or a loop',
        `a { --own: 0; top: var(--own) var(--ink) var(--size) var(--x) var(--tone-a) var(--a-#{$b}) }`,
      ],
      [
        'defined nowhere',
        `a { top: calc(var(«--inc») + var( «--gone» )); left: var(«--lib»); right: var(--maybe, 0) }`,
        { says: ['Did you mean "--ink"', '--gone', '--lib'] },
      ],
      [
        'files and ignore',
        `a { top: var(--lib) var(«--ink») var(--el-a) }`,
        given({ files: 'node_modules/lib/*.css', ignore: '--el-*' }),
      ],
    ],
    inProject,
  ))

describe('tokens/no-unused-vars', () =>
  testRule(
    'tokens/no-unused-vars',
    [
      [
        'used here, in a stylesheet or in an SFC',
        `$here: 1; $in-other-file: 1; $in-vue: 1; «$never»: 1; // $never\n@media (width: $here) { a { --own: 0 } }`,
      ],
      [
        'variablePattern',
        `:root { --read: 0; «--never»: 0 }\n$other: 1;`,
        given({ variablePattern: /--[\w-]+/g }),
      ],
    ],
    inProject,
  ))

it('the index follows edits, and a file counts as it is given', async () => {
  const folder = project({
    'vue-bem.config.json': '{}',
    'a.css': ':root { --a: 0 }',
    'card.css': ':root { --b: 0 }',
  })
  const names = async () =>
    (
      await check('a { top: var(--a) var(--b) }', {
        filename: join(folder, 'card.css'),
        check: only('tokens/no-undefined-vars'),
      })
    ).diagnostics.map(({ message }) => message.split('"')[1])
  expect(await names()).toEqual(['--b'])
  write(folder, { 'a.css': ':root { --other: 0 }', 'new.css': ':root { --b: 0 }' })
  expect(await names()).toEqual(['--a'])
})

it.each([
  'no-undefined-vars',
  'no-unused-vars',
  'no-deprecated-vars',
  'no-override',
  'prefer-utilities',
])('a glob of %s that matches nothing is an error', async name => {
  await expect(
    check('a {}', { ...inProject, check: only(`tokens/${name}`, { files: ['nothing/*'] }) }),
  ).rejects.toThrow(`"check.rules.tokens/${name}.files": "nothing/*" matches no file`)
})

describe('tokens/no-deprecated-vars', () =>
  testRule(
    'tokens/no-deprecated-vars',
    [
      [
        'with one successor, several or none',
        `a { top: var(«--a», 0) var(«--b») «$c» «$d» var(--ab) }`,
        given(
          { variables: { '--a': '--z', '--b': ['--x', '--y'], '$c': null, '$d': '--z' } },
          {
            says: ['Use "--z"', '"--x" or "--y"', 'nothing replaces', '$d'],
            fixed: `a { top: var(--z, 0) var(--b) $c $d var(--ab) }`,
          },
        ),
      ],
      [
        'from a file of token paths',
        `a { top: var(«--color-text-primary-inverse») }`,
        given({ files: 'retired.json' }, { fixed: `a { top: var(--color-fg-main) }` }),
      ],
    ],
    inProject,
  ))

describe('tokens/no-restricted-vars', () =>
  testRule('tokens/no-restricted-vars', [
    [
      'only in a property',
      `@include define('a', var(--color-scale-blue-1));\na { --link: var(--color-scale-blue-1); color: var(«--color-scale-blue-1») }`,
    ],
    [
      'variables',
      `$link: $blue-5;\na { color: darken(«$blue-5», 1%) }`,
      given({ variables: '/^\\$blue-\\d/' }),
    ],
  ]))

describe('with Primer from the registry', () => {
  const PRIMITIVES = 'node_modules/@primer/primitives/dist'
  describe('tokens/no-override', () =>
    testRule('tokens/no-override', [
      [
        'utilities',
        `«.mt-0» { top: 0 }\n.card :deep(«.d-flex») { top: 0 }\n.mt-0 .card, .card:not(.mt-0), .btn { top: 0 }`,
      ],
      [
        'bundles',
        `«.btn».selected { top: 0 }\n.card.selected { top: 0 }`,
        given({ bundles: ['utilities', 'buttons'] }),
      ],
      [
        'files and ignoreSelectors',
        `«.btn», .btn-sm { top: 0 }`,
        given({ files: 'node_modules/@primer/css/dist/buttons.css', ignoreSelectors: '.btn-*' }),
      ],
    ]))
  describe('tokens/prefer-utilities', () =>
    testRule('tokens/prefer-utilities', [
      [
        'one declaration that a utility has',
        `.a { «color: var(--fgColor-default)» }\n.b { «DISPLAY:flex» }`,
        { says: ['".color-fg-default"', '".d-flex"'] },
      ],
      [
        'another value, more declarations, a state or a condition',
        `.a { color: #123 }\n.b { display: flex; top: 0 }\n.c:hover { display: flex }\n@media print { .d { display: flex } }`,
      ],
    ]))
  describe('tokens/no-undefined-vars', () =>
    testRule('tokens/no-undefined-vars', [
      [
        'its primitives',
        `a { color: var(--fgColor-default); top: var(--base-size-8); color: var(«--fgColor-defualt») }`,
        given(
          { files: `${PRIMITIVES}/css/**/*.css` },
          { says: 'Did you mean "--fgColor-default"' },
        ),
      ],
    ]))
  describe('tokens/no-deprecated-vars', () =>
    testRule('tokens/no-deprecated-vars', [
      [
        'its removed colours',
        `a { color: var(«--color-text-primary»); color: var(--color-fg-muted) }`,
        given(
          { files: `${PRIMITIVES}/removed.json` },
          { fixed: `a { color: var(--color-fg-default); color: var(--color-fg-muted) }` },
        ),
      ],
    ]))

  it('every token rule runs on its SCSS source', async () => {
    const folder = 'node_modules/@primer/css'
    const files = [`${folder}/**/*.scss`, `${PRIMITIVES}/css/**/*.css`]
    const rules = {
      'use-tokens': {},
      'no-undefined-vars': { files },
      'no-unused-vars': { files },
      'no-deprecated-vars': { files: `${PRIMITIVES}/removed.json` },
      'no-restricted-vars': {},
      'no-override': {},
      'prefer-utilities': {},
    }
    const counts = {}
    for (const path of readdirSync(folder, { recursive: true }).filter(name =>
      /^(?:buttons|box|labels|support\/variables)\/.*\.scss$/.test(name),
    )) {
      const { diagnostics } = await check(readFileSync(join(folder, path), 'utf8'), {
        filename: join(folder, path),
        check: {
          preset: 'none',
          rules: Object.fromEntries(
            Object.entries(rules).map(([name, options]) => [`tokens/${name}`, ['warn', options]]),
          ),
        },
      })
      expect(diagnostics.filter(({ message }) => message.includes('failed on'))).toEqual([])
      for (const { rule } of diagnostics) counts[rule] = (counts[rule] ?? 0) + 1
    }
    expect(counts).toMatchInlineSnapshot(`
      {
        "tokens/no-undefined-vars": 97,
        "tokens/no-unused-vars": 16,
        "tokens/use-tokens": 28,
      }
    `)
  })
})
