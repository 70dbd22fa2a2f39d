import { beforeAll, describe, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { entryFor, runInVite } from '../support/render.js'

const USE_BEM = `import { useBem } from 'unplugin-vue-bem/vue'`

const withSetup = (script, root = 'div') =>
  dedent(`
    <template><${root}><p :class="b('text')" /></div></template>
    <script setup>
    ${USE_BEM}
    ${script}
    </script>
  `)

const OWN_METHOD = [
  {
    description: 'useBem() beside a directive',
    source: withSetup('const b = useBem()', 'div v-bem'),
  },
  { description: 'useBem() alone', source: withSetup('const b = useBem()') },
  {
    description: 'useBem() in a file that no check parses',
    source: withSetup('const b = useBem()'),
    options: { check: false },
  },
  {
    description: 'useBem() where directives are calls',
    source: withSetup('const b = useBem()', 'div v-bem'),
    options: { precompute: false },
  },
  { description: 'a destructured name', source: withSetup('const { b } = { b: useBem() }') },
  { description: 'a function', source: withSetup('function b(name) { return `card__${name}` }') },
  {
    description: 'an alias of the template',
    source: withSetup('const all = [useBem()]', 'div v-for="b in all"'),
  },
  {
    description: 'a computed',
    source: dedent(`
      <template><p :class="b('text')" /></template>
      <script>
      ${USE_BEM}
      export default { computed: { b: () => useBem('card') } }
      </script>
    `),
  },
]

const NO_METHOD = [
  { description: 'a template that calls b()', source: withSetup('const own = useBem()') },
  {
    description: 'the same in a file that no check parses',
    source: withSetup('const own = useBem()'),
    options: { check: false },
  },
]

describe('the hint to install the mixin, in development', () => {
  const cases = [...OWN_METHOD, ...NO_METHOD]
  // The hint is an error on the console, and the runner gathers warnings.
  const entry = `${entryFor([{ path: 'Card.vue' }])}\nconsole.error = console.warn`
  let outcomes
  beforeAll(async () => {
    const jobs = cases.map(({ source, options }) => ({
      options,
      files: { 'Card.vue': source, 'entry.js': entry },
    }))
    outcomes = await runInVite(jobs, 'development')
  })

  it.each(OWN_METHOD)('is not given for $description', item => {
    const { result, logs } = outcomes[cases.indexOf(item)]
    expect([result, logs]).toEqual([[expect.stringContaining('card__text')], []])
  })

  it.each(NO_METHOD)('is given for $description', item => {
    const { logs } = outcomes[cases.indexOf(item)]
    expect(logs).toContainEqual(expect.stringContaining('comes from a mixin that this app lacks'))
  })
})
