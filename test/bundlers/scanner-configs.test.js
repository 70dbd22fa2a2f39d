// Which config the warning about a missing line names, and what it tells the user to add.
import { basename } from 'node:path'
import { describe, expect, it } from 'vitest'
import { findScanners } from '../../src/project/scanners.ts'
import { cli } from '../support/cli.js'
import { project } from '../support/project.js'
import { open } from '../support/view.js'

describe('the config of Tailwind 3', () => {
  const WITHOUT_LINE = `export default { content: ['./src/**/*.vue'] }`
  const WITH_LINE = `/** @type {import('tailwindcss').Config} */
    export default { content: ['./.vue-bem/classes.txt'] }`
  const postcss = options => ({
    'postcss.config.js': `export default { plugins: { tailwindcss: ${options} } }`,
  })
  const vite = (argument, before = '') => ({
    'vite.config.js': `import tw from 'tailwindcss'\n${before}
      export default { css: { postcss: { plugins: [tw(${argument})] } } }`,
  })
  const nuxt = options => ({
    'nuxt.config.ts': `export default { modules: ['@nuxtjs/tailwindcss'], tailwindcss: ${options} }`,
  })
  const AT_CONFIG = { 'src/a.css': '@config "../config/tw.js";\n@tailwind components;' }
  const DEFAULT = 'tailwind.config.js: present'
  const OTHER = 'tw.js: missing'

  it.each([
    ['no options', postcss('{}'), DEFAULT],
    ['a path', postcss(`{ config: './config/tw.js' }`), OTHER],
    ['a path in a comment', postcss(`{ /* config: './config/tw.js' */ }`), DEFAULT],
    ['a joined path', postcss(`{ config: join(__dirname, 'config', 'tw.js') }`), OTHER],
    [
      'a path in JSON',
      { '.postcssrc.json': '{ "plugins": { "tailwindcss": { "config": "config/tw.js" } } }' },
      OTHER,
    ],
    ['a call of require', { 'postcss.config.js': `require('tailwindcss')('config/tw.js')` }, OTHER],
    ['a path in a variable', vite('path', `const path = './config/tw.js'`), OTHER],
    ['an imported config', vite('config', `import config from './config/tw'`), OTHER],
    ['an inline config', vite('{ content: [] }'), 'vite.config.js: missing'],
    ["Nuxt's configPath", nuxt(`{ configPath: '~/config/tw' }`), OTHER],
    ["Nuxt's inline config", nuxt('{ config: { content: [] } }'), DEFAULT],
    ['both in Nuxt', nuxt(`{ configPath: 'config/tw', config: { content: [] } }`), OTHER],
    ['@config', AT_CONFIG, OTHER],
    ['@config in a comment', { 'src/a.css': '/* @config "../config/tw.js"; */' }, DEFAULT],
    ['@config in another package', { ...AT_CONFIG, 'src/package.json': '{}' }, DEFAULT],
    [
      '@config in one of two stylesheets',
      { ...AT_CONFIG, 'src/b.css': '@tailwind components;' },
      `${DEFAULT}, ${OTHER}`,
    ],
  ])('is found with %s', (_, files, expected) => {
    const root = project({
      '.git/HEAD': '',
      'package.json': '{ "devDependencies": { "tailwindcss": "3" } }',
      'tailwind.config.js': WITH_LINE,
      'config/tw.js': WITHOUT_LINE,
      ...files,
    })
    const { manual } = findScanners(open(root).view, root)
    const found = manual.map(({ config, line }) => `${basename(config.path)}: ${line}`)
    expect(found.sort().join(', ')).toBe(expected)
  })
})

it('the advice for a config in JSON is valid JSON', async () => {
  const plugins = { '@fullhuman/postcss-purgecss': { content: ['*.vue'] } }
  const root = project({
    '.git/HEAD': '',
    'package.json': '{ "devDependencies": { "@fullhuman/postcss-purgecss": "8" } }',
    '.postcssrc.json': JSON.stringify({ plugins }),
    'UiCard.vue': '<template><p class="ui-card"><b class="ui-card__title" /></p></template>',
    'main.css': '.ui-card__title { top: 0 }',
  })
  const { stdout } = await cli(root, ['migrate'])
  const [, item] = /in \.postcssrc\.json: (\S+)/.exec(stdout)
  expect(JSON.parse(item)).toBe('./.vue-bem/classes.txt')
})
