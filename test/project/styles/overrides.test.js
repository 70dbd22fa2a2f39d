import { expect, it } from 'vitest'
import { cli } from '../../support/cli.js'
import { TITLE } from '../../support/kit.js'
import { outside } from '../../support/outside.js'
import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

const card = (style, lang) => sfc({ template: TITLE, style, lang })

/** With `__` for `$join`, only the marked selector is dead. With the default, both would be. */
const PARTS = '.card { top: 0 }\n.card#{$join}title { top: 0 }\n«.card#{$join}gone» { top: 0 }'
const JOINED = `$join: '--' !default;\n${PARTS}`
const LESS = `@join: ~'--';\n${PARTS.replaceAll('#{$', '@{')}`

const importing = (description, style, files) => ({
  description,
  files: { 'Card.vue': card(style), '_card.scss': JOINED, ...files },
})

testProjects('a selector has the compiled value of a variable', {
  says: '".card__gone"',
  cases: [
    importing('after @use … with', `@use 'card' with ($join: '__');`),
    importing('after an assignment in the importer', `$join: '__';\n@import 'card';`),
    importing('or in an earlier import', `@import 'settings', 'card';`, {
      '_settings.scss': `$join: '__';`,
    }),
    importing('through the prefix of a @forward', `@use 'all' with ($card-join: '__');`, {
      '_all.scss': `@forward 'card' as card-*;`,
    }),
    importing(
      'after meta.load-css',
      `@use 'sass:meta';\n@include meta.load-css('card', $with: ('join': '__'));`,
    ),
    importing('through another variable', `@use 'card' with ($mark: '__');`, {
      '_card.scss': `$mark: '--' !default;\n$join: $mark;\n${PARTS}`,
    }),
    {
      description: 'that a later import sets again',
      files: {
        'Card.vue': card(`$join: '--';\n@import 'settings';\n${PARTS}`),
        '_settings.scss': `$join: '__';`,
      },
    },
    {
      description: 'that additionalData sets',
      files: { 'Card.vue': card(JOINED) },
      options: { check: { additionalData: { scss: `$join: '__';` } } },
    },
    {
      description: 'that a Less importer sets later',
      files: { 'Card.vue': card(`@import 'card';\n@join: __;`, 'less'), 'card.less': LESS },
    },
    {
      description: 'that a later Less import sets',
      files: { 'Card.vue': card(`${LESS}\n@import 'theme';`, 'less'), 'theme.less': '@join: __;' },
    },
  ],
})

testProjects('a name stays unknown', {
  cases: [
    {
      description: 'where Stylus, which is not compiled, overrides a default',
      files: {
        'Card.vue': card(`part = 'title'\n@import 'card'`, 'stylus'),
        'card.styl': `part ?= 'head'\n.card__{part}\n  top 0\n«.card__gone»\n  top 0\n`,
      },
    },
    {
      description: 'before an import that is missing',
      files: { 'Card.vue': card(`@part: head;\n.card__@{part} { top: 0 }\n@import 'a';`, 'less') },
    },
    {
      description: 'in a partial that is checked by itself',
      files: {
        'main.scss': `@use 'menu' with ($part: 'item');`,
        '_menu.scss': `$part: 'Not_Set' !default;\n.menu__#{$part} { top: 0 }`,
      },
    },
    {
      description: 'in a theme',
      rules: ['bem/no-unused-selector'],
      files: {
        'Card.vue': card(`@use 'theme' with ($part: 'title');\n.card { top: 0 }`),
        '_theme.scss': `$part: 'titel' !default;\n.page { top: 0 }\n.card__#{$part} { top: 0 }`,
      },
    },
  ],
})

it('takes the default where nothing overrides it, with no need of a compiler', async () => {
  const root = outside({
    'Card.vue': card(`@use 'card' with ($color: red);`),
    '_card.scss': `$color: blue !default;\n$part: 'gone' !default;\n.card__#{$part} { top: 0 }`,
  })
  expect((await cli(root, ['check'])).stdout).toContain('".card__gone" matches nothing')
})
