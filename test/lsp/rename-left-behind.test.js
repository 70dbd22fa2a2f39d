// Places that stand for a class in an unusual way. A rename follows each, or refuses and names it.
import { expect, it } from 'vitest'
import { editorWith, sfc } from './open.js'

const STYLE = '.card__title { top: 0 }\n.card--open { top: 0 }'
const card = (more = '', style = STYLE) =>
  sfc(`<div v-bem="{ open: true }"><b v-bem:title />${more}</div>`, style)

async function rename(files, place = 'v-bem:‸title') {
  const editor = await editorWith({ 'Card.vue': card(), ...files })
  return editor.textsAfter(await editor.ask('rename', 'Card.vue', place, { newName: 'head' }))
}

it('follows a class in an <i18n> section, and leaves its keys', async () => {
  const section = name => `<i18n>{ "en": { "card__title": "<b class='${name}'>Hi</b>" } }</i18n>\n`
  const texts = await rename({
    'Card.vue': card() + section('card__title'),
    'Page.vue': sfc('<p />') + section('card__title'),
  })
  expect(texts['Card.vue']).toContain(section('card__head'))
  expect(texts['Page.vue']).toContain(section('card__head'))
})

it("follows a class in Tailwind's @utility", async () => {
  const texts = await rename({ 'all.css': '@utility card__title { top: 0 }' })
  expect(texts['all.css']).toBe('@utility card__head { top: 0 }')
})

const GRIP = sfc('<i :class="`${base}-tl`" />', '', `defineProps(['base'])`)
const PART = sfc('<i :class="`${base}__title`" />', '', `defineProps(['base'])`)

it.each([
  ['in JSON, under any key', { 'tour.json': '{\n "heading": "card__title" }' }, 'tour.json:2'],
  ['in a list in YAML', { 'tour.yaml': 'steps:\n  - card__title--big' }, 'tour.yaml:2'],
  ['as a switch in JSON', { 'on.json': '{ "card__title": true }' }, 'on.json:1'],
  [
    'in a custom section',
    { 'Page.vue': `${sfc('<p />')}<route>{ "focus": "card__title" }</route>` },
    'Page.vue:4',
  ],
  [
    'after an escaped quote in <i18n>',
    { 'Card.vue': card() + String.raw`<i18n>{ "a": "<b class=\u0022card__title\u0022>" }</i18n>` },
    'Card.vue:8',
  ],
  [
    'after an escaped line break in <i18n>',
    { 'Card.vue': card() + String.raw`<i18n>{ "a": "<b class='x\ncard__title'>" }</i18n>` },
    'Card.vue:8',
  ],
  [
    'after an escaped quote in JSON',
    { 'en.json': '{ "a": "\\u003cb\\u003e",\n"b": "<b class=\\u0027card__title\\u0027>" }' },
    'en.json:2',
  ],
  ['with an escaped letter in JSON', { 'en.json': '["card__titl\\u0065"]' }, 'en.json:1'],
  [
    'in imported JSON that git ignores',
    { 'a.js': `import d from './d.json'`, 'd.json': '["card__title"]', '.gitignore': 'd.json' },
    'd.json:1',
  ],
  [
    'in imported TOML',
    { 'a.js': `import('./d.toml')`, 'd.toml': '[tour]\nheading = "card__title"' },
    'd.toml:2',
  ],
  [
    'in a text that is imported by an alias',
    {
      'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'a.js': `import d from '@/d.inc?raw'`,
      'src/d.inc': '<b class="card__title">',
    },
    'd.inc:1',
  ],
  [
    "in Tailwind's brackets",
    { 'Page.vue': sfc(String.raw`<p class="[&_.card\_\_title]:font-bold" />`) },
    'Page.vue:2',
  ],
  [
    'in those brackets, in a script',
    { 'look.js': String.raw`export default 'group-[.card\\_\\_title]:flex'` },
    'look.js:1',
  ],
  [
    'in those brackets, after @apply',
    { 'look.css': String.raw`.a { @apply [&_.card\_\_title]:flex }` },
    'look.css:1',
  ],
  ['in a part of a selector', { 'all.css': '[class*="__title"] { top: 0 }' }, 'all.css:1'],
  [
    'after a variable that is not found',
    { 'all.scss': `@use '@/names' as *;\n.#{$card}__title { top: 0 }` },
    'all.scss:2',
  ],
  [
    "nested in a plugin's object",
    { 'plugin.js': `export default { '.card': {\n'&__title': { top: 0 } } }` },
    'plugin.js:2',
  ],
  [
    'that a child continues',
    {
      'Card.vue': card('<Grip base="card__title" />', `${STYLE}\n.card__title-tl { top: 0 }`),
      'Grip.vue': GRIP,
    },
    'Card.vue:2',
  ],
  [
    'that a child continues, from b()',
    {
      'Card.vue': card(`<Grip :base="b('title')" />`, `${STYLE}\n.card__title-tl { top: 0 }`),
      'Grip.vue': GRIP,
    },
    'Card.vue:2',
  ],
  [
    'that a child makes of the block',
    { 'Card.vue': card('<Part base="card" />'), 'Part.vue': PART },
    'Card.vue:2',
  ],
])('refuses for a class %s', async (_, files, place) => {
  await expect(rename(files)).rejects.toThrow(place)
})

it.each([
  `<Grip v-bind="{ base: 'card__title' }" />`,
  `<Grip v-bind="{ base: b('title') }" />`,
  `<component :is="Grip" base="card__title" />`,
  `<slot base="card__title" />`,
])('refuses for a class that %s passes on, beside a longer class', async tag => {
  const files = { 'Card.vue': card(tag, `${STYLE}\n.card__title-tl { top: 0 }`), 'Grip.vue': GRIP }
  await expect(rename(files)).rejects.toThrow('handed on at Card.vue:2')
})

it('follows a class after an escaped quote in a script', async () => {
  const texts = await rename({
    'en.js': String.raw`export default '<b class=\x22card__title\x22>'`,
  })
  expect(texts['en.js']).toContain(String.raw`\x22card__head\x22`)
})

it('follows a class that is provided', async () => {
  const texts = await rename({ 'Page.vue': sfc('<p />', '', `provide('g', 'card__title')`) })
  expect(texts['Page.vue']).toContain(`provide('g', 'card__head')`)
})

it('refuses for a modifier before a space in those brackets', async () => {
  const files = { 'Page.vue': sfc('<p class="[.card--open_&]:flex" />') }
  await expect(rename(files, '{ ‸open')).rejects.toThrow('Page.vue:2')
})

it('refuses to rename the class that a child makes, as it is not spelled out', async () => {
  const files = {
    'Card.vue': card('<Grip base="card__grip" />', `${STYLE}\n.card__grip-tl { top: 0 }`),
    'Grip.vue': GRIP,
  }
  await expect(rename(files, '.card__‸grip-tl')).rejects.toThrow('"card__grip" is handed on')
})

it('renames beside a longer class, where the name is handed to no child', async () => {
  const more = '<i v-bem:titleBar /><Icon type="card" class="card__title" />'
  const texts = await rename({ 'Card.vue': card(more, `${STYLE}\n.card__title-bar { top: 0 }`) })
  expect(texts['Card.vue']).toContain('.card__head { top: 0 }')
  expect(texts['Card.vue']).toContain('.card__title-bar { top: 0 }')
})

it.each([
  ['a transition', '<Transition name="card" />'],
  ['a ref', '<Child ref="card" />'],
])('renames a class that only a style has, beside %s named like its block', async (_, tag) => {
  const source = card(tag, `${STYLE}\n.card__spare { top: 0 }`)
  const texts = await rename({ 'Card.vue': source }, '.card__‸spare')
  expect(texts['Card.vue']).toBe(source.replace('__spare', '__head'))
})
