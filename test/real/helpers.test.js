// Runs the real BEM packages. No class that one of them makes may be reported as unused.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { unpacked } from '../support/registry.js'

const load = spec => createRequire(import.meta.url)(unpacked(spec))

const PROPS = { size: 'big', isOpen: true, count: 2 }
const CALLS = [
  'b()',
  'b({ isOpen })',
  `b({ tone: 'darkRed' })`,
  `b('mainTitle')`,
  `b('icon', { size, count })`,
]

/** The method that vue-bem-cn's mixin gives to a component. */
function vueBemCn(name, config) {
  const instance = { $options: { name } }
  load('vue-bem-cn@1.1.1').install({ mixin: ({ created }) => created.call(instance) }, config)
  return instance.b
}

async function reportedClasses({ imports, make, calls, options }, classes) {
  const script = imports
    ? `<script setup>${imports}\nconst b = ${make}</script>`
    : `<script>export default { name: 'user-card' }</script>`
  const source = `
    <template><div>${calls.map(call => `<i :class="${call}" />`).join('')}</div></template>
    ${script}
    <style>${classes.map(name => `.${name} { top: 0 }`).join('\n')}</style>
  `
  const { diagnostics } = await check(source, { filename: join('none', 'Any.vue'), ...options })
  return diagnostics
    .filter(({ rule }) => rule === 'bem/no-unused-selector')
    .map(({ message }) => /"\.(.*?)"/.exec(message)[1])
}

const delimiters = (element, modifier) => ({
  bemOptions: { delimiters: { element, modifier, modifierValue: modifier } },
})

const BEM_CN = {
  imports: `import { block } from 'bem-cn'`,
  scope: () => ({ block: load('bem-cn@3.0.1').block }),
  calls: [...CALLS, `b('row', 'cell', { size })`, `b('tab').is({ isOpen }).mix('wide')`],
}
const BEM_REACT = {
  imports: `import { cn } from '@bem-react/classname'`,
  scope: () => load('@bem-react/classname@1.8.0'),
  calls: [...CALLS, `b('row', ['wide'])`, `b(null, ['wide'])`],
}
const VUE_BEM_CN = { scope: () => ({ vueBemCn }), calls: [...CALLS, `b('row', 'wide')`] }

describe.each([
  { ...BEM_CN, make: `block('user-card')`, dead: 'user-card__gone' },
  { ...BEM_CN, make: `block('card')`, dead: 'card_gone', options: delimiters('__', '_') },
  {
    ...BEM_CN,
    imports: `import { block } from './bem'`,
    scope: () => ({ block: load('bem-cn@3.0.1').setup({ ns: 'ui-', mod: '--', modValue: '-' }) }),
    make: `block('card')`,
    dead: 'ui-card--gone',
  },
  { ...BEM_REACT, make: `cn('UserCard')`, dead: 'UserCard-Gone', options: delimiters('-', '_') },
  { ...BEM_REACT, make: `cn('Card', 'Head')`, dead: 'Card-Gone', options: delimiters('-', '_') },
  { ...VUE_BEM_CN, make: `vueBemCn('user-card', { hyphenate: true })`, dead: 'user-card__gone' },
  {
    ...VUE_BEM_CN,
    make: `vueBemCn('user-card')`,
    dead: 'user-card__gone',
    options: { bemOptions: { hyphenate: false } },
  },
])('$make', setup => {
  it(`has ${setup.dead} reported, and none of the classes that it makes`, async () => {
    const scope = { ...setup.scope(), ...PROPS }
    const code = `const b = ${setup.make}; return [${setup.calls}].join(' ')`
    const made = new Function(...Object.keys(scope), code)(...Object.values(scope)).split(' ')
    expect(await reportedClasses(setup, [...made, setup.dead])).toEqual([setup.dead])
  })
})
