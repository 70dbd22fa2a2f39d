// Prunes real components and renames their classes. Chromium then has to style each element as it
// did before.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { launch, open } from '../support/browser.js'
import { cli } from '../support/cli.js'
import { project, REPOSITORY, succeed } from '../support/project.js'

const MARK = 'zq'
const RENAMES = 4

const viteConfig = additionalData => `
  import vue from '@vitejs/plugin-vue'
  export default {
    plugins: [vue()],
    define: { 'process.env.NODE_ENV': '"production"' },
    css: { preprocessorOptions: { scss: { additionalData: ${JSON.stringify(additionalData)} } } },
    build: { lib: { entry: 'main.js', formats: ['iife'], name: 'app', fileName: 'app' } },
  }
`

/** Mounts each component with each set of props. One that cannot take them renders nothing. */
const mainScript = ({ setUp, states }) => `
  import { createApp, h } from 'vue'
  ${setUp}
  const all = components.flatMap(component => ${JSON.stringify(states)}.map(props => [component, props]))
  const app = createApp(() => all.map(([component, props]) => h('section', h(component, props, () => 'Text'))))
  app.config.errorHandler = () => {}
  plugins.forEach(plugin => app.use(plugin))
  app.mount('#app')
`

const PAGE = `<!doctype html>
  <link rel="stylesheet" href="dist/app.css"><div id="app"></div><script src="dist/app.iife.js"></script>`

const globbed = pattern =>
  `const components = Object.values(import.meta.glob('${pattern}', { eager: true, import: 'default' }))`

const LIBRARIES = {
  'keen-ui': {
    folder: 'keen-ui/src',
    setUp: `import './src/bootstrap'\n${globbed('./src/Ui*.vue')}\nconst plugins = []`,
    states: [
      { modelValue: '', options: ['a', 'c'], label: 'Label' },
      { modelValue: 'a', options: ['a'], disabled: true, invalid: true, error: 'No', icon: 'home' },
    ],
  },
  'vue-multiselect': {
    folder: 'vue-multiselect/src',
    setUp: `${globbed('./src/*.vue')}\nconst plugins = []`,
    states: [
      { modelValue: null, options: ['a', 'b'] },
      { modelValue: 'a', options: ['a', 'b'], disabled: true },
      { modelValue: ['a', 'b'], options: ['a', 'b'], multiple: true, loading: true },
    ],
  },
  'wave-ui': {
    folder: 'wave-ui/src/wave-ui',
    additionalData: '@use "/src/scss/variables" as *;',
    setUp: `import WaveUI from './src'\n${globbed('./src/components/**/*.vue')}\nconst plugins = [WaveUI]`,
    states: [
      { items: [{ label: 'a', title: 'a' }], headers: [{ key: 'label' }], label: 'Label' },
      { items: [], headers: [], disabled: true, outline: true, round: true, title: 'Title' },
    ],
  },
}

/**
 * It runs in the page. Animations are stopped at their start, so that no value depends on time.
 * Custom properties are left out: they come in any order, and only count through the others.
 */
function stylesOfElements() {
  for (const animation of document.getAnimations()) {
    if (animation instanceof CSSTransition) animation.finish()
    else animation.pause()
    if (animation.playState === 'paused') animation.currentTime = 0
  }
  const elements = [...document.querySelectorAll('body *')]
  return elements.map(element => ({
    classes: element.getAttribute('class') ?? '',
    style: [null, '::before', '::after']
      .map(pseudo => getComputedStyle(element, pseudo))
      .flatMap(style =>
        [...style]
          .filter(name => !name.startsWith('--'))
          .map(name => `${name}: ${style.getPropertyValue(name)}`),
      )
      .join('\n'),
  }))
}

let browser
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser?.close())

async function render(cwd) {
  const vite = join(REPOSITORY, 'node_modules/vite/bin/vite.js')
  await succeed(process.execPath, [vite, 'build'], { cwd })
  const page = await open(browser, pathToFileURL(join(cwd, 'index.html')).href)
  await page.waitForTimeout(1000)
  const elements = await page.evaluate(stylesOfElements)
  await page.close()
  return elements
}

/** Renames names that are spread evenly over the list, until enough have been accepted. */
async function renameSome(cwd, names, count) {
  const step = Math.max(1, Math.floor(names.length / (count * 2)))
  let renamed = 0
  for (let index = 0; index < names.length && renamed < count; index += step) {
    const { code } = await cli(cwd, ['rename', names[index], names[index] + MARK, '--write'])
    if (code === 0) renamed++
  }
  return renamed
}

it.each(Object.keys(LIBRARIES))('%s looks the same after prune and rename', async name => {
  const library = LIBRARIES[name]
  const cwd = project({
    'vite.config.js': viteConfig(library.additionalData),
    'main.js': mainScript(library),
    'index.html': PAGE,
    '.gitignore': 'dist',
  })
  cpSync(join(REPOSITORY, 'node_modules', library.folder), join(cwd, 'src'), { recursive: true })
  const before = await render(cwd)
  const [sheet] = readdirSync(join(cwd, 'dist')).filter(path => path.endsWith('.css'))
  const css = readFileSync(join(cwd, 'dist', sheet), 'utf8')
  const classes = new Set(before.flatMap(element => element.classes.split(/\s+/)))
  const parts = [...classes].filter(part => /__|--/.test(part) && css.includes(`.${part}`))
  const blocks = [...new Set(parts.map(part => part.split(/__|--/)[0]))]
  expect(parts.length).toBeGreaterThanOrEqual(10)

  expect((await cli(cwd, ['prune', '--write'])).stdout).toContain('Pruned')
  expect(await renameSome(cwd, parts, RENAMES)).toBe(RENAMES)
  await renameSome(cwd, blocks, 1)

  const after = await render(cwd)
  expect(after.filter(element => element.classes.includes(MARK)).length).toBeGreaterThan(2)
  expect(after).toHaveLength(before.length)
  for (const [index, { classes: label, style }] of after.entries()) {
    expect(style, label).toBe(before[index].style)
  }
})
