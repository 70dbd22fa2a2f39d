import { join } from 'node:path'
import { expect, it } from 'vitest'
import { loadConfig } from '../../src/options/config-file.ts'
import { project, succeed } from '../support/project.js'

const SCRIPT = `
  import { readFileSync, writeFileSync } from 'node:fs'
  import { transform } from 'unplugin-vue-bem/api'
  const [, , path] = process.argv
  const show = async () =>
    console.log((await transform('<template><p v-bem /></template>', { filename: 'Card.vue' })).code)
  await show()
  writeFileSync(path, readFileSync(path, 'utf8').replace('old-', 'new-'))
  await show()
`

it.each([
  ['names.ts', `export default 'old-' as string`, `import namespace from './names'`],
  ['names.js', `export default 'old-'`, `import namespace from './names.js'`],
  ['names.cjs', `module.exports = 'old-'`, `const namespace = require('./names.cjs')`],
  ['names.json', `{ "a": "old-" }`, `import { a as namespace } from './names.json'`],
  [
    'names.txt',
    'old-',
    `import fs from 'node:fs'
     const namespace = fs.readFileSync(new URL('./names.txt', import.meta.url), 'utf8')`,
  ],
])('a config file is read again when its %s changes', async (name, text, statement) => {
  const cwd = project({
    [name]: text,
    'vue-bem.config.ts': `${statement}\nexport default { bemOptions: { namespace } }`,
    'script.js': SCRIPT,
  })
  const { stdout } = await succeed(process.execPath, ['script.js', join(cwd, name)], { cwd })
  expect(stdout.match(/\w+-card/g)).toEqual(['old-card', 'new-card'])
})

it('knows the imported file that keeps a config file from loading', () => {
  const root = project({
    'names.json': '{',
    'vue-bem.config.ts': `export { default } from './names.json'`,
  })
  const imports = new Map()
  expect(() => loadConfig(join(root, 'vue-bem.config.ts'), imports)).toThrow('names.json')
  expect([...imports.keys()]).toEqual([join(root, 'names.json')])
})

it('refuses a config file that has no default export', () => {
  const root = project({ 'vue-bem.config.ts': 'export const options = {}' })
  expect(() => loadConfig(join(root, 'vue-bem.config.ts'))).toThrow('it has no default export.')
})
