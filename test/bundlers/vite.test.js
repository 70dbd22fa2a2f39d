import { describe, expect, it } from 'vitest'
import { card } from '../cases/render.js'
import { diagnosticsIn } from '../support/project.js'
import { entryFor, ENVIRONMENTS, runInVite } from '../support/render.js'

const STYLED = `<template>\n  <p v-bem><b v-bem:title /></p>\n</template>\n<style lang="scss">\n.card {\n  &__titel { top: 0 }\n}\n</style>\n`
const WARNING =
  'Card.vue:6:3  ".card__titel" matches nothing in the template. Did you mean ".card__title"?  (bem/no-unused-selector)'

describe.each(ENVIRONMENTS)('in %s', environment => {
  const build = async (source, options, mixin, files) =>
    (
      await runInVite(
        [
          {
            options,
            files: {
              'Card.vue': source,
              'entry.js': entryFor([{ path: 'Card.vue', mixin }]),
              ...files,
            },
          },
        ],
        environment,
      )
    )[0]

  it('a warning is given once, with its position', async () => {
    expect(diagnosticsIn((await build(STYLED)).logs.join('\n'))).toEqual([WARNING])
  })

  it('an SFC without the directive is only checked with scope: all', async () => {
    const source = STYLED.replace('v-bem:title', 'class="card__title"').replace(
      'v-bem',
      'class="card"',
    )
    expect((await build(source)).logs).toEqual([])
    expect(
      diagnosticsIn((await build(source, { check: { scope: 'all' } })).logs.join('\n')),
    ).toEqual([WARNING])
  })

  it('an error stops the build', async () => {
    expect(
      (await build(STYLED, { check: { rules: { 'bem/no-unused-selector': 'error' } } })).error,
    ).toContain(WARNING)
  })

  it("a misuse is reported in the template's own file", async () => {
    const { error } = await build(`<template src="./card.html" />`, {}, false, {
      'card.html': '<p>\n  <slot v-bem />\n</p>',
    })
    expect(error).toContain('card.html:2:9  v-bem cannot be on <slot>')
  })

  it('the config file reaches the directive and this.b(), and a vuePlugin() that disagrees is overruled', async () => {
    const files = { 'vue-bem.config.ts': `export default { bemOptions: { namespace: 'ui-' } }` }
    const { result, logs } = await build(
      card(`<p v-bem :id="b('a')" />`),
      undefined,
      { bemOptions: { namespace: 'my-' } },
      files,
    )
    expect(result).toEqual(['<p class="ui-card" id="ui-card__a"></p>'])
    expect(logs).toEqual(
      environment === 'production'
        ? []
        : [expect.stringContaining('namespace is "my-" here and "ui-" there')],
    )
  })
})
