import { describe, expect, it } from 'vitest'
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn } from '../support/project.js'
import { entryFor, ENVIRONMENTS, runInVite } from '../support/render.js'

const STYLED = dedent(`
  <template>
    <p v-bem><b v-bem:title /></p>
  </template>
  <style lang="scss">
  .card {
    &__titel { top: 0 }
  }
  </style>
`)
const WARNING =
  'Card.vue:6:3  ".card__titel" matches nothing in the template. ' +
  'Did you mean ".card__title"? It is at line 2, and has no style.  (bem/no-unused-selector)'

const warningsOf = ({ logs }) => diagnosticsIn(logs.join('\n'))

describe.each(ENVIRONMENTS)('in %s', environment => {
  async function build(source, { options, mixin, files } = {}) {
    const entry = entryFor([{ path: 'Card.vue', mixin }])
    const job = { options, files: { 'Card.vue': source, 'entry.js': entry, ...files } }
    const [outcome] = await runInVite([job], environment)
    return outcome
  }

  it('a warning is given once, with its position', async () => {
    expect(warningsOf(await build(STYLED))).toEqual([WARNING])
  })

  it('an SFC without the directive is only checked with scope: all', async () => {
    const source = STYLED.replace(
      '<p v-bem><b v-bem:title /></p>',
      '<p class="card"><b class="card__title" /></p>',
    )
    expect((await build(source)).logs).toEqual([])
    const options = { check: { scope: 'all' } }
    expect(warningsOf(await build(source, { options }))).toEqual([WARNING])
  })

  it('an error stops the build', async () => {
    const options = { check: { rules: { 'bem/no-unused-selector': 'error' } } }
    const { error } = await build(STYLED, { options })
    expect(error).toContain(WARNING)
  })

  it("a misuse is reported in the template's own file", async () => {
    const files = {
      'card.html': dedent(`
        <p>
          <slot v-bem />
        </p>
      `),
    }
    const { error } = await build(`<template src="./card.html" />`, { options: {}, files })
    expect(error).toContain('card.html:2:9  v-bem cannot be on <slot>')
  })

  it('the config file reaches the directive and this.b(), and overrules vuePlugin()', async () => {
    const { result, logs } = await build(card({ template: `<p v-bem :id="b('a')" />` }), {
      files: { 'vue-bem.config.ts': `export default { bemOptions: { namespace: 'ui-' } }` },
      mixin: { bemOptions: { namespace: 'my-' } },
    })
    expect(result).toEqual(['<p class="ui-card" id="ui-card__a"></p>'])
    const disagreement = expect.stringContaining('namespace is "my-" here and "ui-" there')
    expect(logs).toEqual(environment === 'production' ? [] : [disagreement])
  })
})
