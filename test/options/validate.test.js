import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import vite from '../../src/entries/vite.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { validateOptions } from '../../src/options/validate.ts'
import { testEach } from '../support/cases.js'
import { dedent } from '../support/dedent.js'
import { project } from '../support/project.js'

const BAD_OPTIONS = [
  {
    description: 'a misspelt option',
    options: { precompte: false },
    says: /"precompte".*Did you mean "precompute"\? Allowed: "bemOptions"/,
  },
  {
    description: 'a misspelt nested option',
    options: { bemOptions: { delimiters: { elemnt: '_' } } },
    says: /"bemOptions.delimiters.elemnt".*Did you mean "element"/,
  },
  {
    description: 'a value of the wrong type',
    options: { bemOptions: { hyphenate: 'yes' } },
    says: /"bemOptions.hyphenate": it must be of type boolean, not "yes"/,
  },
  {
    description: 'an empty delimiter',
    options: { bemOptions: { delimiters: { element: '' } } },
    says: /one or more characters/,
  },
  {
    description: 'a misspelt package in compat',
    options: { compat: 'v-bem-transform' },
    says: /Did you mean "v-bem-transformer"/,
  },
  {
    description: 'an option that belongs in bemOptions',
    options: { namespace: 'ui-' },
    says: /Did you mean "bemOptions.namespace"/,
  },
  {
    description: 'an option that belongs in check',
    options: { rules: {} },
    says: /Did you mean "check.rules"/,
  },
  {
    description: 'a method name that is no identifier',
    options: { methodName: 'a b' },
    says: /"methodName".*identifier/,
  },
  {
    description: 'check: true',
    options: { check: true },
    says: /"check": it must be false or an object/,
  },
  {
    description: 'a misspelt preset',
    options: { check: { preset: 'recomended' } },
    says: /Did you mean "recommended"/,
  },
  {
    description: 'a custom rule of an unknown kind',
    options: { check: { customRules: [{ name: 'team/no-red', kind: 'bug', check() {} }] } },
    says: /"check.customRules.0.kind": it cannot be "bug".*Allowed: "defect", "convention"/,
  },
  {
    description: 'a misspelt rule',
    options: { check: { rules: { 'bem/no-unused-selectors': 'warn' } } },
    says: /no such rule. Did you mean "bem\/no-unused-selector"/,
  },
  {
    description: 'a misspelt severity',
    options: { check: { rules: { 'bem/block-name': 'warning' } } },
    says: /Did you mean "warn"\? Allowed: "off", "warn", "error"/,
  },
  {
    description: 'a misspelt option of a rule',
    options: { check: { rules: { 'bem/no-unused-selector': ['warn', { ignor: [] }] } } },
    says: /no-unused-selector.ignor".*Did you mean "ignore"/,
  },
  {
    description: 'a regular expression that does not parse',
    options: { check: { rules: { 'bem/no-unused-selector': ['warn', { ignore: ['/(/'] }] } } },
    says: /ignore": Invalid regular expression/,
  },
]

describe('bad options throw at start-up', () => {
  testEach(BAD_OPTIONS, ({ options, says }) => expect(() => vite(options)).toThrow(says))
})

describe('which files are handled', () => {
  const handles = (path, options = {}) =>
    resolveOptions(options, { root: '/app [1]', scope: 'all' }).includes(path)

  it('by default, .vue files and no others', () => {
    expect(handles('/app [1]/src/A.vue')).toBe(true)
    expect(handles('/app [1]/src/a.ts')).toBe(false)
  })

  it('by default, nothing in node_modules, with either kind of slash', () => {
    expect(handles('/app [1]/node_modules/lib/A.vue')).toBe(false)
    expect(handles('C:\\app\\node_modules\\lib\\A.vue')).toBe(false)
  })

  it('a glob in include starts at the root, and lets no script through', () => {
    const options = { include: 'src/**' }
    expect(handles('/app [1]/src/A.vue', options)).toBe(true)
    expect(handles('/app [1]/src/a.ts', options)).toBe(false)
    expect(handles('/app [1]/lib/A.vue', options)).toBe(false)
  })

  it('include can add another extension', () => {
    expect(handles('/app [1]/a.md', { include: [/\.vue$/, /\.md$/] })).toBe(true)
  })

  it('exclude leaves a folder out', () => {
    expect(handles('/app [1]/old/A.vue', { exclude: '**/old/**' })).toBe(false)
  })

  it('transformInclude can reach into node_modules', () => {
    const options = { transformInclude: id => id.includes('lib') }
    expect(handles('/app [1]/node_modules/lib/A.vue', options)).toBe(true)
  })
})

const CONFIG = `{ bemOptions: { namespace: 'ui-', delimiters: { element: '-' } } }`
const CONFIG_FILES = [
  {
    description: 'is read as .ts, with imports',
    extension: 'ts',
    text: dedent(`
      import { defineConfig, type Options } from 'unplugin-vue-bem'
      const options: Options = defineConfig(${CONFIG})
      export default options
    `),
  },
  {
    description: 'is read as .mts',
    extension: 'mts',
    text: `export default ${CONFIG} satisfies object`,
  },
  { description: 'is read as .js', extension: 'js', text: `export default ${CONFIG}` },
  { description: 'is read as CommonJS', extension: 'js', text: `module.exports = ${CONFIG}` },
  { description: 'is read as .mjs', extension: 'mjs', text: `export default ${CONFIG}` },
  {
    description: 'is read as .json, with a byte-order mark',
    extension: 'json',
    text: '\uFEFF{ "bemOptions": { "namespace": "ui-", "delimiters": { "element": "-" } } }',
  },
]

describe('the config file', () => {
  async function transformIn(files, options) {
    const filename = join(project(files), 'src/Card.vue')
    const { code } = await transform('<template><p v-bem:a /></template>', { filename, ...options })
    return code
  }

  testEach(CONFIG_FILES, async ({ extension, text }) => {
    expect(await transformIn({ [`vue-bem.config.${extension}`]: text })).toContain('"ui-card-a"')
  })

  it('gives way to inline options, one by one', async () => {
    const files = { 'vue-bem.config.js': `export default ${CONFIG}` }
    expect(await transformIn(files, { bemOptions: { namespace: 'my-' } })).toContain('"my-card-a"')
  })

  it('is named in its errors', async () => {
    await expect(transformIn({ 'vue-bem.config.json': '{ "blokName": "a" }' })).rejects.toThrow(
      /vue-bem.config.json: .*Did you mean "blockName"/,
    )
  })
})

it.each([
  [{ bemOptions: 'ui-' }, 'it must be an object, not "ui-".'],
  [{ check: { customRules: ['team/no-red'] } }, 'it must be a rule from defineRule().'],
])('says that an object is wanted in %j', (options, message) => {
  expect(() => validateOptions(options)).toThrow(message)
})
