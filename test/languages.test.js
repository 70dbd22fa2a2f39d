import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import manifest from '../package.json'
import { check } from '../src/entries/api.ts'
import { sfc } from './cases/check.js'
import { outside } from './support/outside.js'
import { project, REPOSITORY, run, WORKSPACE } from './support/project.js'
import { only, testRule } from './support/rule.js'

const RULE = 'bem/no-unused-selector'
const style = (lang, text) => sfc(`<p v-bem><i v-bem:a /></p>`, text, { lang })

describe('languages', () =>
  testRule(RULE, [
    [
      'Less variables, guards and mixins',
      style(
        'less',
        `// it's\n.@{name} { &__a when (@x) { .card__base; } «&__z» when (@x) { top: 0 } }\n@name : card;\n.m(@a) { &__y { top: 0 } .card__x { top: 0 } }\n.card__base { top: 0 }`,
      ),
    ],
    [
      'Less loops and :extend',
      style(
        'less',
        `each(@list, { .card__@{value} { top: 0 } });\n.card { &:extend(.card__base); }\n.card__base, «.card__z» { top: 0 }\n@r: { .card__y { top: 0 } }`,
      ),
    ],
    [
      'Stylus lists, variables and mixins',
      style(
        'stylus',
        `name = 'card'\nm()\n  &__y\n    top 0\n.{name}\n  &__a\n  «&__z»\n    top 0 // note\n  for i in 1 2\n    &--{i}\n      top 0\n  ^[0]__x\n    top 0`,
      ),
    ],
    ['Stylus with braces and CRLF', style('styl', `.card {\r\n  «&__z» { top: 0 }\r\n}`)],
    [
      'Sass lists, mixins and comments',
      style(
        'sass',
        `// a comment\n   .card__comment\n=m\n  &__y\n    top: 0\n.card\n  $b: &\n  +m\n  font:\n    size: 1px\n  &__a,\n  «&__z»:hover\n    top: 0\n  @media print\n    a:hover «#{$b}__x»\n      top:0`,
      ),
    ],
    [
      'an SCSS comment in a selector, and slashes in a URL',
      style('scss', `.card__a, // it's\n«.card__z» { background: url(//a.example/b.png) }`),
    ],
    [
      'several blocks',
      `${style('css', '«.card__y» { top: 0 }')}<style scoped lang="less">«.card__z» { top: 0 }</style>`,
    ],
    ['a language that we do not read', style('sugarss', '.card__z\n  top: 0')],
  ]))

describe('disable comments', () => {
  testRule(RULE, [
    ['a region', style('scss', `/* bem-disable */\n.card__x {}\n/* bem-enable */\n«.card__z» {}`)],
    [
      'a region for one rule, with a reason',
      style(
        'scss',
        `// bem-disable bem/block-name, ${RULE} -- set by a library\n.card__x {}\n// bem-enable ${RULE}\n«.card__z» {}`,
      ),
    ],
    ['another rule', style('css', `/* bem-disable bem/block-name */\n«.card__z» {}`)],
    ['one line', style('scss', `.card__x, // bem-disable-line\n«.card__z» {}`)],
    [
      'the next line in Sass',
      style('sass', `// bem-disable-next-line\n.card__x\n  top: 0\n«.card__z»\n  top: 0`),
    ],
    ['a string is no comment', style('css', `«.card__z» { content: '/* bem-disable-line */' }`)],
    ['above all blocks', `<!-- bem-disable -->\n${style('css', '.card__z {}')}`],
  ])
  testRule('bem/no-foreign-class', [
    [
      'a tag over several lines',
      sfc(
        `<p v-bem>\n<!-- bem-disable-next-line -->\n<i\n  class="a__b"\n/>\n<i class="«a__c»" /></p>`,
        '',
      ),
    ],
    [
      'Pug',
      `<template lang="pug">\np(v-bem)\n  //- bem-disable-next-line bem/no-foreign-class\n  i.a__b\n  i.«a__c»\n</template>`,
    ],
  ])
})

it('a missing parser is one warning with the command that installs it', async () => {
  // A copy of the package that finds our dependencies, and no optional peer.
  const root = outside({ 'card.less': '.card {}' })
  cpSync(join(WORKSPACE, 'node_modules/unplugin-vue-bem'), join(root, 'package'), {
    recursive: true,
  })
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(join(REPOSITORY, 'node_modules', name), join(root, 'node_modules', name))
  }
  const { stdout } = await run(
    process.execPath,
    ['package/dist/cli/cli.js', 'check', 'card.less', '--format', 'json'],
    { cwd: root, env: { NODE_PATH: '' } },
  )
  expect(JSON.parse(stdout)).toMatchObject([
    { severity: 'warn', message: expect.stringContaining('npm install -D postcss-less@6') },
  ])
})

it('<style src> is reported in its own file', async () => {
  const root = project({ 'card.scss': '\uFEFF.card {\n  &__z { top: 0 }\n}' })
  const { diagnostics } = await check(
    `<template><p v-bem /></template><style src="./card.scss" />`,
    { filename: join(root, 'Card.vue'), check: only(RULE) },
  )
  expect(diagnostics).toMatchObject([
    { file: join(root, 'card.scss'), line: 2, column: 3, endColumn: 7 },
  ])
})

it.each([
  [
    'Card.vue',
    `<template><p v-bem :class="$style.myTitle" /></template><style module>.myTitle { margin: 0 } a {}</style>`,
  ],
  ['card.module.css', '.myTitle { margin: 0 } .other {}'],
])('CSS Modules in %s get no report', async (filename, source) =>
  expect((await check(source, { filename, check: { preset: 'strict' } })).diagnostics).toEqual([]),
)

it.each([
  ['css', '.a {\n  top'],
  ['scss', '.a {\n  top: #{'],
  ['less', '.a {\n  top: "'],
  ['styl', '.a\n  top: ('],
  ['sass', '.a\n  top: ('],
])('broken %s is one warning', async (lang, source) => {
  expect((await check(source, { filename: `a.${lang}` })).diagnostics).toMatchObject([
    { rule: 'vue-bem/syntax', severity: 'warn', line: 2 },
  ])
})
