// Generated bindings are rendered by real Vue through the plugin, before and after.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { migrated } from '../support/migrate.js'
import { normalize } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const seed = Number(process.env.FUZZ_SEED ?? 15)
const COMPONENTS = Number(process.env.FUZZ_RUNS ?? 30)

const name = fc.constantFrom(
  ...`card__a card__a--on card__a--is-big card__a--h1 card__a--isOn card__a--size-s card__a--true
  card card--on card__b_c wide`.split(/\s+/),
)
const names = fc.array(name, { minLength: 1, maxLength: 2 }).map(list => list.join(' '))
const string = names.map(text => `'${text}'`)
const test = fc.constantFrom(
  'a',
  'c',
  '!a',
  'a && flag',
  '(a || c)',
  'flag',
  'a === 0',
  '(a, c)',
  'isSet',
  'echo',
)
const branch = fc.oneof(string, fc.constantFrom(`''`, 'null', 'c'))
const property = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(string, test).map(pair => pair.join(': ')) },
  fc.constantFrom('a', '[c]: a', `...{ 'card__a--on': c }`),
)
const { binding } = fc.letrec(tie => ({
  binding: fc.oneof(
    { maxDepth: 2 },
    string,
    fc.array(property, { maxLength: 3 }).map(list => `{ ${list.join(', ')} }`),
    fc.tuple(test, string).map(([when, text]) => `(${when} && ${text})`),
    fc.tuple(test, branch, branch).map(([when, yes, no]) => `${when} ? ${yes} : ${no}`),
    fc.constantFrom(
      'c',
      '`card__a--size-${size}`',
      '`card__a card__a--${size} ${a}`',
      `'card__a--x-' + a`,
    ),
    fc.array(tie('binding'), { maxLength: 3 }).map(list => `[${list.join(', ')}]`),
  ),
}))
const tag = fc.record({ fixed: fc.oneof(fc.constant('card__a'), names), binding })

const SCRIPT = `<script>
export default {
  props: { a: {}, c: {}, flag: Boolean, size: { default: 's', validator: v => ['s', 'x-l', 0].includes(v) } },
  computed: { isSet() { return this.a !== undefined }, echo() { return this.a } },
}
</script>`

function inHtml(tags) {
  const lines = tags.map(({ fixed, binding }) => `<i class="${fixed}" :class="${binding}" />`)
  return `<template><p class="card">\n${lines.join('\n')}\n</p></template>\n${SCRIPT}`
}

function inPug(tags) {
  const lines = tags.map(
    ({ fixed, binding }) => `  .${fixed.replace(' ', '.')}(:class="${binding}")`,
  )
  return `<template lang="pug">\np.card\n${lines.join('\n')}\n</template>\n${SCRIPT}`
}

const VALUES = [undefined, 0, 2, '', 'someText', true, false, null]
const state = fc.record({
  a: fc.constantFrom(...VALUES),
  c: fc.constantFrom(...VALUES),
  flag: fc.constantFrom(true, false, undefined),
  size: fc.constantFrom('s', 'x-l', 0, undefined),
})

const inBlocks = fc.constantFrom(
  ...`card card__a card__b menu menu__a menu__b menu--on tab tab__a tab__a--on wide`.split(' '),
)
const helperCall = fc.constantFrom(
  `m()`,
  `m('a')`,
  `m('b', { on: a, off: !c })`,
  `m('', { wide: flag })`,
  `[m('a', { on: c }), c]`,
  `m('a', { on: a, 'is-x': true })`,
)
const { tree } = fc.letrec(tie => ({
  tree: fc
    .record({
      classes: fc.array(inBlocks, { minLength: 1, maxLength: 3 }),
      binding: fc.option(
        fc.oneof(
          helperCall,
          fc.tuple(inBlocks, test).map(([name, when]) => `{ '${name}': ${when} }`),
        ),
      ),
      isFragment: fc.integer({ min: 0, max: 4 }).map(n => n === 0),
      children: fc.oneof(
        { maxDepth: 3 },
        fc.constant([]),
        fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
      ),
    })
    .map(({ classes, binding, isFragment, children }) => {
      const tag = `<i class="${classes.join(' ')}"${binding ? ` :class="${binding}"` : ''}>${children.join('')}</i>`
      return isFragment ? `<template v-if="true">${tag}</template>` : tag
    }),
}))
const HELPER = `const m = (element, mods = {}) => {
  const base = element ? 'menu__' + element : 'menu'
  return [base, ...Object.keys(mods).map(key => ({ [base + '--' + key]: mods[key] }))]
}
export default { methods: { m },`

it('each element has the same classes, with several blocks and a helper', async () => {
  const script = SCRIPT.replace('export default {', HELPER)
  const forests = fc.sample(fc.array(tree, { minLength: 6, maxLength: 6 }), {
    seed,
    numRuns: COMPONENTS,
  })
  const before = Object.fromEntries(
    forests.map((trees, n) => [
      `c${n}/Card.vue`,
      `<template><p class="card">${trees.join('\n')}</p></template>\n${script}`,
    ]),
  )
  const { files: after, stdout } = await migrated(before)
  const count = (files, text) => Object.values(files).join().split(text).length - 1
  expect(count(after, 'v-bem-block')).toBeGreaterThan(COMPONENTS)
  expect(count(after, ` :class="m(`)).toBeLessThan(count(before, ` :class="m(`))
  expect(stdout).not.toMatch(/Skipped|did not read back/)
  await expectSameClasses(before, after)
})

it('each element has the same classes in every state', async () => {
  const lists = fc.sample(fc.array(tag, { minLength: 20, maxLength: 20 }), {
    seed,
    numRuns: COMPONENTS,
  })
  const before = Object.fromEntries(
    lists.map((tags, n) => [`c${n}/Card.vue`, n % 3 ? inHtml(tags) : inPug(tags)]),
  )
  const { files: after, stdout } = await migrated(before)
  expect(Number(/Converted (\d+)/.exec(stdout)[1])).toBeGreaterThan(COMPONENTS * 12)
  expect(stdout).not.toMatch(/Skipped|did not read back/)
  await expectSameClasses(before, after)
})

async function expectSameClasses(before, after) {
  const states = fc.sample(state, { seed, numRuns: 24 })
  const renders = Object.keys(before).flatMap(path => states.map(props => ({ path, props })))
  const jobs = [before, after].map(files => ({
    files: { ...files, 'entry.js': entryFor(renders) },
    options: { check: false },
  }))
  const [old, fresh] = await runInVite(jobs, 'production')
  expect([old.error, fresh.error]).toEqual([undefined, undefined])
  for (const [index, { path, props }] of renders.entries()) {
    expect(old.result[index]).toMatch(/^<p class="card">/)
    expect(normalize(fresh.result[index]), `${JSON.stringify(props)} in ${after[path]}`).toBe(
      normalize(old.result[index]),
    )
  }
}
