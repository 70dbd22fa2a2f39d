import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import vite from '../../src/entries/vite.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { project } from '../support/project.js'

describe('bad options throw at start-up', () => {
  it.each([
    [{ precompte: false }, /"precompte".*Did you mean "precompute"\? Allowed: "bemOptions"/],
    [
      { bemOptions: { delimiters: { elemnt: '_' } } },
      /"bemOptions.delimiters.elemnt".*Did you mean "element"/,
    ],
    [
      { bemOptions: { hyphenate: 'yes' } },
      /"bemOptions.hyphenate": it must be of type boolean, not "yes"/,
    ],
    [{ bemOptions: { delimiters: { element: '' } } }, /one or more characters/],
    [{ compat: 'v-bem-transform' }, /Did you mean "v-bem-transformer"/],
    [{ namespace: 'ui-' }, /Did you mean "bemOptions.namespace"/],
    [{ rules: {} }, /Did you mean "check.rules"/],
    [{ methodName: 'a b' }, /"methodName".*identifier/],
    [{ check: true }, /"check": it must be false or an object/],
    [{ check: { preset: 'recomended' } }, /Did you mean "recommended"/],
    [
      { check: { rules: { 'bem/no-unused-selectors': 'warn' } } },
      /no such rule. Did you mean "bem\/no-unused-selector"/,
    ],
    [
      { check: { rules: { 'bem/block-name': 'warning' } } },
      /Did you mean "warn"\? Allowed: "off", "warn", "error"/,
    ],
    [
      { check: { rules: { 'bem/no-unused-selector': ['warn', { ignor: [] }] } } },
      /no-unused-selector.ignor".*Did you mean "ignore"/,
    ],
    [
      { check: { rules: { 'bem/no-unused-selector': ['warn', { ignore: ['/(/'] }] } } },
      /ignore": Invalid regular expression/,
    ],
  ])('%j', (options, message) => expect(() => vite(options)).toThrow(message))
})

describe('which files are handled', () => {
  it.each([
    [{}, '/app [1]/src/A.vue', true],
    [{}, '/app [1]/node_modules/lib/A.vue', false],
    [{}, 'C:\\app\\node_modules\\lib\\A.vue', false],
    [{}, '/app [1]/src/a.ts', false],
    [{ include: 'src/**' }, '/app [1]/src/A.vue', true],
    [{ include: 'src/**' }, '/app [1]/src/a.ts', false],
    [{ include: 'src/**' }, '/app [1]/lib/A.vue', false],
    [{ include: [/\.vue$/, /\.md$/] }, '/app [1]/a.md', true],
    [{ exclude: '**/old/**' }, '/app [1]/old/A.vue', false],
    [{ transformInclude: id => id.includes('lib') }, '/app [1]/node_modules/lib/A.vue', true],
  ])('%o and %s', (options, path, expected) =>
    expect(resolveOptions(options, { root: '/app [1]', scope: 'all' }).includes(path)).toBe(
      expected,
    ),
  )
})

describe('the config file', () => {
  const classesIn = async (files, options) =>
    (
      await transform('<template><p v-bem:a /></template>', {
        filename: join(project(files), 'src/Card.vue'),
        ...options,
      })
    ).code
  const config = `{ bemOptions: { namespace: 'ui-', delimiters: { element: '-' } } }`

  it.each([
    [
      'ts',
      `import { defineConfig, type Options } from 'unplugin-vue-bem'\nconst options: Options = defineConfig(${config})\nexport default options`,
    ],
    ['mts', `export default ${config} satisfies object`],
    ['js', `export default ${config}`],
    ['js', `module.exports = ${config}`],
    ['mjs', `export default ${config}`],
    ['json', '\uFEFF{ "bemOptions": { "namespace": "ui-", "delimiters": { "element": "-" } } }'],
  ])('is read as .%s', async (extension, text) =>
    expect(await classesIn({ [`vue-bem.config.${extension}`]: text })).toContain('"ui-card-a"'),
  )

  it('gives way to inline options, one by one', async () => {
    expect(
      await classesIn(
        { 'vue-bem.config.js': `export default ${config}` },
        { bemOptions: { namespace: 'my-' } },
      ),
    ).toContain('"my-card-a"')
  })

  it('is named in its errors', async () => {
    await expect(classesIn({ 'vue-bem.config.json': '{ "blokName": "a" }' })).rejects.toThrow(
      /vue-bem.config.json: .*Did you mean "blockName"/,
    )
  })
})
