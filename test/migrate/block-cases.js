// Templates with several blocks, and with calls of a project's own helper, in the shape of cases.js.
import { file } from './cases.js'

const vue = (template, rest = '') => `<template>${template}</template>\n${rest}`
const converts = (description, from, to, { rest, ...more } = {}) =>
  file(description, vue(from, rest), vue(to, rest), more)

export const BLOCKS = [
  converts(
    'a second block is declared, and its tag keeps its element',
    '<p class="card"><ul class="card__list menu menu--dense"><li class="menu__item" /></ul></p>',
    '<p v-bem><ul v-bem:list v-bem-block:menu="{ dense: true }"><li v-bem:item /></ul></p>',
  ),
  converts(
    'a block is not declared where it would hide more elements than it has',
    '<p class="card"><ul class="menu"><li class="card__a" /><li class="card__b" /><li class="menu__item" /></ul></p>',
    '<p v-bem><ul class="menu"><li v-bem:a /><li v-bem:b /><li class="menu__item" /></ul></p>',
    { left: 'a second block', rest: '<style>.card, .menu__item { top: 0 }</style>' },
  ),
  converts(
    'a <template> leads back to the outer block',
    '<p class="card"><ul class="menu"><li class="menu__item" /><template v-if="a"><li class="card__a" /></template></ul></p>',
    '<p v-bem><ul v-bem-block:menu><li v-bem:item /><template v-if="a" v-bem-block:card><li v-bem:a /></template></ul></p>',
  ),
  converts(
    'an existing v-bem keeps its block',
    '<p v-bem><ul class="menu"><li v-bem:a /><li class="menu__b" /><li class="menu__c" /></ul></p>',
    '<p v-bem><ul class="menu"><li v-bem:a /><li class="menu__b" /><li class="menu__c" /></ul></p>',
    { left: 'a second block' },
  ),
  converts(
    'the root names its block in place of an option, whatever the style tweaks',
    '<main class="cart"><b class="cart__sum" /><input class="input" /></main>',
    '<main v-bem-block:cart><b v-bem:sum /><input class="input" /></main>',
    { rest: '<style>.input--wide { top: 0 }</style>', left: 'a second block' },
  ),
  converts(
    'and so it does with <script src>',
    '<p class="card"><b class="card__a" /></p>',
    '<p v-bem-block:card><b v-bem:a /></p>',
    { rest: '<script src="./card.js"></script>', files: { 'card.js': 'export default {}' } },
  ),
  converts(
    "a block with global styles does not take the file's name",
    '<p class="card"><b class="card__a" /></p>',
    '<p v-bem-block:card><b v-bem:a /></p>',
    { files: { 'app.css': '.card__a { top: 0 }' } },
  ),
  converts(
    'but one whose sheet the component imports does',
    '<p class="card"><b class="card__a" /></p>',
    '<p v-bem><b v-bem:a /></p>',
    { rest: `<style>@import './card.css';</style>`, files: { 'card.css': '.card__a { top: 0 }' } },
  ),
  converts(
    'the root declares its own block where v-bem would give a new warning',
    '<p class="card"><ul class="menu"><li class="card__a" /><li class="card__b" /><li class="menu__item" /></ul></p>',
    '<p v-bem-block:card><ul class="menu"><li v-bem:a /><li v-bem:b /><li class="menu__item" /></ul></p>',
    { left: 'a second block' },
  ),
  converts(
    'the directive stands where vue/attributes-order wants it',
    '<p class="card"><input v-if="a" ref="r" v-model="b" type="text" class="card__a" @input="c" /></p>',
    '<p v-bem><input v-if="a" ref="r" v-model="b" v-bem:a type="text" @input="c" /></p>',
  ),
  converts(
    'a template with one attribute on each line stays so',
    '\n  <p class="card wide">\n    <b\n      id="a"\n      class="card__a"\n    />\n  </p>\n',
    '\n  <p\n    v-bem\n    class="wide"\n  >\n    <b\n      id="a"\n      v-bem:a\n    />\n  </p>\n',
  ),
]

const FLAGS = `
const PREFIX = 'ui-'
export function useClasses(name: string) {
  return (element?: string, mods: Record<string, unknown> = {}): string[] => {
    const base = PREFIX + name + (element ? '__' + element : '')
    return [base, ...Object.keys(mods).filter(key => mods[key]).map(key => base + '--' + key)]
  }
}`
const VALUES = `
export default block => (element, mods = {}) => {
  const base = element ? block + '__' + element : block
  const flags = Object.entries(mods).filter(([, value]) => value || value === 0)
  const suffix = value => (value === true ? '' : '-' + String(value).replace(/(?=[A-Z])| /g, '-').toLowerCase())
  return [base, ...flags.map(([key, value]) => base + '--' + key + suffix(value))].join(' ')
}`
const NAMESPACE =
  'export const useNamespace = n => ({ b: () => n, e: e => `${n}__${e}`, m: m => `${n}--${m}`, is: s => `is-${s}` })'

const setup = code => `<script setup>\n${code}\n</script>`
const WITH_FLAGS = {
  rest: setup(`import { useClasses } from './bem'\nconst b = useClasses('tag')`),
  files: { 'bem/index.ts': `export * from './flags'`, 'bem/flags.ts': FLAGS },
}
const withNamespace = (source, more) => ({
  rest: setup(`import { useNamespace } from './ns.js'\nconst ns = useNamespace('card')`),
  files: { 'ns.js': source },
  ...more,
})
const BY_NAMESPACE = `<p :class="ns.b()"><i :class="ns.e('icon')" /></p>`
const isLeft = (description, source) =>
  converts(
    description,
    BY_NAMESPACE,
    BY_NAMESPACE,
    withNamespace(source, { left: 'a helper that depends' }),
  )

export const HELPERS = [
  converts(
    'whose modifiers are switches',
    `<p :class="b()"><i :class="b('title', { big, on: n > 0 })" /></p>`,
    '<p v-bem-block:ui-tag><i v-bem:title="{ big: !!big, on: n > 0 }" /></p>',
    WITH_FLAGS,
  ),
  converts(
    'whose modifiers have values',
    `<p :class="b()"><i :class="b('title', { size })" /></p>`,
    '<p v-bem><i v-bem:title="{ size }" /></p>',
    {
      rest: setup(`import make from './bem.js'\nconst b = make('card')`),
      files: { 'bem.js': VALUES },
    },
  ),
  converts(
    'with methods',
    `<p :class="[ns.b(), ns.m('flat'), ns.is('on')]"><i :class="ns.e('icon')" /></p>`,
    `<p v-bem="{ flat: true }" :class="ns.is('on')"><i v-bem:icon /></p>`,
    withNamespace(NAMESPACE),
  ),
  converts('that setup() returns', BY_NAMESPACE, '<p v-bem><i v-bem:icon /></p>', {
    ...withNamespace(NAMESPACE),
    rest: `<script>import { useNamespace } from './ns.js'\nexport default { setup() { const ns = useNamespace('card'); return { ns } } }</script>`,
  }),
  converts(
    'is left with an argument that the file does not show',
    `<p :class="b()"><i :class="b('title', mods)" /><i :class="b('icon')" /></p>`,
    `<p v-bem-block:ui-tag><i :class="b('title', mods)" /><i v-bem:icon /></p>`,
    { ...WITH_FLAGS, left: 'an argument' },
  ),
  isLeft(
    'is left if it asks Vue',
    `import { inject } from 'vue'\n${NAMESPACE.replace('=> n,', "=> inject('p') + n,").replace('`${n}__', "`${inject('p')}${n}__")}`,
  ),
  isLeft(
    'is left if its prefix can change',
    `let p = ''\n${NAMESPACE.replace('n => (', '(m, n = p + m) => (')}`,
  ),
  isLeft(
    'is left if it reads a global',
    NAMESPACE.replace('n => (', `(m, n = typeof window === 'object' ? 'x' : m) => (`),
  ),
  isLeft(
    'is left if it keeps state in a closure',
    `export function useNamespace(n) {
      const state = { prefix: '' }
      return { b: () => state.prefix + n, e: e => state.prefix + n + '__' + e, use: text => { state.prefix = text } }
    }`,
  ),
  isLeft(
    'is left if it reads a set that its module changes',
    `const off = new Set()
    export const turnOff = n => off.add(n)
    export const useNamespace = n => ({ b: () => !off.has(n) && n, e: e => !off.has(n) && n + '__' + e })`,
  ),
  converts(
    'that builds its result in a variable, with an enum',
    BY_NAMESPACE,
    '<p v-bem><i v-bem:icon /></p>',
    {
      ...withNamespace(''),
      files: {
        'ns.ts': `enum Sign { Element = '__' }
        function join(...parts: string[]) { let text = ''; parts.forEach(part => { text += part }); return text }
        export const useNamespace = (n: string) => ({ b: () => n, e: (e: string) => join(n, Sign.Element, e) })`,
      },
    },
  ),
  converts(
    'is left, and counted, under a condition',
    `<p :class="ns.b()"><i :class="on ? ns.e('a') : ns.e('b')" /></p>`,
    `<p v-bem><i :class="on ? ns.e('a') : ns.e('b')" /></p>`,
    withNamespace(NAMESPACE, { left: 'in an expression' }),
  ),
  isLeft(
    'is left if it never ends',
    `const wait = () => { for (;;); }\n${NAMESPACE.replace('n => (', 'n => wait() ?? (')}`,
  ),
]
