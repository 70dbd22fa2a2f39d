import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit, run, userEnv, write } from '../support/project.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

const entry = (...lines) => `import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
${lines.join('\n')}
renderToString(app).then(console.log)`

const FILES = {
  'UserCard.vue': CARD,
  'Setup/index.vue': `<template><p v-bem="{ n }" /></template>\n<script setup>\nconst n = Number('1')\n</script>`,
  'Pug.vue': `<template lang="pug">\np(v-bem="{ n: 1 + 1 }")\n</template>`,
  'Outer.vue': `<template src="./outer.html"></template>`,
  'outer.html': `<p v-bem="{ n: 1 + 2 }"></p>`,
  'entry.js': entry(
    `import { vuePlugin } from 'unplugin-vue-bem/vue'`,
    ...['UserCard', 'Setup/index', 'Pug', 'Outer'].map(
      (name, index) => `import C${index} from './${name}.vue'`,
    ),
    'const app = createSSRApp(() => [C0, C1, C2, C3].map(component => h(component))).use(vuePlugin())',
  ),
}
const NAMES = [
  ...CARD_NAMES,
  'ui-setup ui-setup--n-1',
  'ui-pug ui-pug--n-2',
  'ui-outer ui-outer--n-3',
]

async function expectBuild(root, script, output, names = NAMES, warnings = [WARNING]) {
  expect(diagnosticsIn((await node(root, script)).output)).toEqual(warnings)
  expect(namesIn((await node(root, output)).stdout)).toEqual(names)
}

describe.each([
  ['webpack', 'webpack'],
  ['rspack', '@rspack/core'],
])('%s', (host, name) => {
  const script = (
    format,
    config,
    start = 'compiler.run((error, stats) => { print(error, stats); compiler.close(() => {}) })',
    loader = '{}',
  ) => `
${
  format === 'mjs'
    ? `import bundler from '${name}'\nimport { VueLoaderPlugin } from 'vue-loader'\nimport bem from 'unplugin-vue-bem/${host}'`
    : `const bundler = require('${name}'), { VueLoaderPlugin } = require('vue-loader'), bem = require('unplugin-vue-bem/${host}')`
}
const plugins = [new VueLoaderPlugin(), bem(${OPTIONS})]
const compiler = bundler({
  mode: 'development', entry: './entry.js', target: 'node', devtool: 'source-map', output: { filename: 'out.cjs' },
  externalsType: 'commonjs', externals: ['vue', 'vue/server-renderer'],
  plugins: ${format === 'mjs' ? 'plugins' : 'plugins.reverse()'},
  module: { rules: [
    { test: /\\.vue$/, loader: 'vue-loader', options: ${loader} },
    { test: /\\.pug$/, loader: 'pug-plain-loader' },
    { test: /\\.css$/, loader: 'css-loader', type: 'javascript/auto' },
  ] },
  ...${config},
})
function print(error, stats) {
  if (error || stats.hasErrors()) process.exitCode = 1
  console.log(error ?? stats.toString('errors-warnings'), '\\nbuilt')
}
${start}`

  it.each([
    ['mjs', 'development'],
    ['mjs', 'production'],
    ['cjs', 'development'],
    ['cjs', 'production'],
  ])('from a .%s config, in %s', async (format, mode) => {
    await expectBuild(
      app({ ...FILES, [`build.${format}`]: script(format, `{ mode: '${mode}' }`) }),
      `build.${format}`,
      'dist/out.cjs',
    )
  })

  it('with experimentalInlineMatchResource', async () => {
    await expectBuild(
      app({
        ...FILES,
        'build.mjs': script('mjs', '{}', undefined, '{ experimentalInlineMatchResource: true }'),
      }),
      'build.mjs',
      'dist/out.cjs',
    )
  })

  it('takes changed options under a persistent cache', async () => {
    const cache =
      host === 'webpack'
        ? `{ cache: { type: 'filesystem', cacheDirectory: process.cwd() + '/.cache' } }`
        : `{ cache: { type: 'persistent', storage: { type: 'filesystem', directory: process.cwd() + '/.cache' } } }`
    const root = app({ ...FILES, 'build.mjs': script('mjs', cache) })
    await expectBuild(root, 'build.mjs', 'dist/out.cjs')
    await expectBuild(root, 'build.mjs', 'dist/out.cjs')
    edit(join(root, 'build.mjs'), `'ui-' }`, `'xui-' }, check: false`)
    await expectBuild(
      root,
      'build.mjs',
      'dist/out.cjs',
      NAMES.map(names => names.replaceAll('ui-', 'xui-')),
      [],
    )
  })

  it('warns again after an edit in watch mode, in a <style src> too', async () => {
    const root = app({
      ...FILES,
      'Outer.vue': `${FILES['Outer.vue']}<style src="./outer.css"></style>`,
      'outer.css': '.ui-outer {}',
      'build.mjs': script('mjs', '{}', 'compiler.watch({}, print)'),
    })
    const child = spawn(process.execPath, ['build.mjs'], { cwd: root, env: userEnv })
    onTestFinished(() => child.kill())
    let log = ''
    child.stdout.on('data', data => (log += data))
    const latest = () => diagnosticsIn(log.split('\nbuilt').at(-2) ?? '').sort()
    await expect.poll(latest).toEqual([WARNING])
    edit(join(root, 'UserCard.vue'), '__titel', '__titl')
    await expect.poll(latest).toEqual([WARNING.replace('__titel', '__titl')])
    write(root, { 'outer.css': '.ui-outer__z {}' })
    await expect
      .poll(latest)
      .toEqual([WARNING.replace('__titel', '__titl'), expect.stringContaining('outer.css:1:1')])
  })

  it('fails on an error', async () => {
    const { code, output } = await run(process.execPath, ['build.mjs'], {
      cwd: app({ ...FILES, 'outer.html': '<slot v-bem />', 'build.mjs': script('mjs', '{}') }),
    })
    expect([code, diagnosticsIn(output)]).toEqual([
      1,
      [WARNING, expect.stringContaining('outer.html:1:7')],
    ])
  })
})

describe.each(['rollup', 'rolldown'])('%s', host => {
  const script = (input, file, plugins) => `
import { ${host} } from '${host}'
import vue from 'unplugin-vue/${host}'
import bem from 'unplugin-vue-bem/${host}'
const dropCss = { name: 'drop-css', transform: (code, id) => id.endsWith('.css') ? { code: '', moduleType: 'js' } : null }
const ours = { name: 'resolve', resolveId: id => id.startsWith('unplugin-vue-bem') ? new URL(import.meta.resolve(id)).pathname : null }
const bundle = await ${host}({ input: '${input}', external: id => /^(?![./\\0]|unplugin-vue-bem\\/vue)/.test(id), plugins: [${plugins}, dropCss, ours] })
await bundle.write({ file: '${file}' })`

  it.each([`vue(), bem(${OPTIONS})`, `bem(${OPTIONS}), vue({ isProduction: true })`])(
    'with plugins: [%s]',
    async plugins => {
      await expectBuild(
        app({ ...FILES, 'build.mjs': script('entry.js', 'out.mjs', plugins) }),
        'build.mjs',
        'out.mjs',
      )
    },
  )

  it('builds a library for an app that knows nothing of the plugin', async () => {
    const root = app({
      'UserCard.vue': CARD.replace(`this.b('data')`, `this.own('data')`),
      'build.mjs': script(
        'UserCard.vue',
        'library.mjs',
        `vue({ isProduction: true }), bem(${OPTIONS})`,
      ),
      'app.mjs': entry(`import Card from './library.mjs'`, 'const app = createSSRApp(Card)'),
    })
    await expectBuild(root, 'build.mjs', 'app.mjs', CARD_NAMES)
    expect([
      ...new Set(
        readFileSync(join(root, 'library.mjs'), 'utf8').match(/(?<=^import .* from ["'])[^"']+/gm),
      ),
    ]).toEqual(['vue'])
  })
})

describe('esbuild', () => {
  // unplugin-vue has no `src` attributes in esbuild.
  const build = plugins =>
    app({
      ...FILES,
      'Outer.vue': `<template>${FILES['outer.html']}</template>`,
      'Setup/index.vue': FILES['Setup/index.vue']
        .replace('setup>', 'setup lang="ts">')
        .replace('n =', 'n: number ='),
      'build.mjs': `
import { build } from 'esbuild'
import vue3 from 'esbuild-plugin-vue3'
import vue from 'unplugin-vue/esbuild'
import bem from 'unplugin-vue-bem/esbuild'
await build({ entryPoints: ['entry.js'], bundle: true, platform: 'node', outfile: 'out.cjs', plugins: [${plugins}] })`,
    })

  it.each([`bem(${OPTIONS})`, `bem(${OPTIONS}, { isProduction: true })`, `bem(${OPTIONS}), vue()`])(
    'with plugins: [%s]',
    async plugins => {
      await expectBuild(build(plugins), 'build.mjs', 'out.cjs')
    },
  )

  it.each(['vue({ sourceMap: false }), bem()', 'vue3(), bem()'])(
    'says that [%s] cannot work',
    async plugins => {
      expect(await run(process.execPath, ['build.mjs'], { cwd: build(plugins) })).toMatchObject({
        code: 1,
        output: expect.stringContaining('Remove the Vue plugin'),
      })
    },
  )
})

describe('tools', () => {
  it('vue-tsc accepts v-bem and b() under strict templates, and refuses wrong values', async () => {
    const root = app({
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          module: 'preserve',
          target: 'esnext',
          types: ['unplugin-vue-bem/types'],
        },
        vueCompilerOptions: { strictTemplates: true },
      }),
      'Good.vue': `<template><p v-bem><i v-bem:a.c="{ on: true, size, n: null }" :id="b('x', [{ on: 1 }, 'y'])" /><i v-bem:[size]="[{ a: 1 }, size]" :class="own()" /></p></template>
<script setup lang="ts">\nimport { useBem } from 'unplugin-vue-bem/vue'\nconst size = String(1), own = useBem()\n</script>`,
      'Bad.vue': `<template>\n<p v-bem="42" />\n<p v-bem="{ a: {} }" />\n<p :class="b(1)" />\n</template>\n<script setup lang="ts"></script>`,
      'good.ts': `import { defineConfig, defineRule } from 'unplugin-vue-bem'
const rule = defineRule({ name: 'team/x', description: '', messages: { no: (name: string) => name }, check({ declarations, messages, report }) { for (const { range, property } of declarations) report(range, messages.no(property)) } })
export default defineConfig({ check: { customRules: [rule], rules: {
  'team/x': 'warn',
  'no-autofix/bem/block-variable': ['error', { name: 'self' }],
  'bem/no-side-effects': ['warn', { ignore: [/a/], messages: { rejected: selector => selector.trim() } }],
} } })`,
      'bad.ts': `import { defineConfig } from 'unplugin-vue-bem'
defineConfig({ check: { rules: { 'bem/block-variable': ['warn', { interpolation: 'often' }] } } })
defineConfig({ check: { rules: { 'bem/block-nam': 'warn' } } })`,
    })
    const { stdout } = await run(process.execPath, [join(app.modules, 'vue-tsc/bin/vue-tsc.js')], {
      cwd: root,
    })
    expect(stdout.match(/^\S+\(\d+/gm).sort(), stdout).toEqual([
      'Bad.vue(2',
      'Bad.vue(3',
      'Bad.vue(4',
      'bad.ts(2',
      'bad.ts(3',
    ])
  })

  it('Vitest mounts components, JSX and h() with nothing but the plugin', async () => {
    const root = app({
      'vitest.config.mjs': `import vue from '@vitejs/plugin-vue'\nimport jsx from '@vitejs/plugin-vue-jsx'\nimport bem from 'unplugin-vue-bem/vite'
export default { plugins: [vue(), jsx(), bem(${OPTIONS})], test: { environment: 'happy-dom' } }`,
      'UserCard.vue': CARD.replace(`this.b('data')`, `this.own('data')`),
      'Jsx.vue': `<script lang="tsx">\nimport { useBem } from 'unplugin-vue-bem/vue'\nexport default { setup() { const b = useBem(); return () => <p class={b('a', { on: true })} /> } }\n</script>`,
      'Render.vue': `<script>\nimport { h } from 'vue'\nexport default { render() { return h('p', { class: this.b('a') }) } }\n</script>`,
      'card.test.js': `import { mount } from '@vue/test-utils'\nimport { vuePlugin } from 'unplugin-vue-bem/vue'\nimport { expect, it } from 'vitest'
import Card from './UserCard.vue'\nimport Jsx from './Jsx.vue'\nimport Render from './Render.vue'
it('card', async () => {
  const card = mount(Card)
  expect([card.classes(), card.attributes('id')]).toEqual([['ui-user-card', 'ui-user-card--open'], 'ui-user-card__data'])
  await card.get('i').trigger('click')
  expect(card.classes()).toEqual(['ui-user-card'])
})
it('jsx', () => expect(mount(Jsx).classes()).toEqual(['ui-jsx__a', 'ui-jsx__a--on']))
it('h', () => expect(mount(Render, { global: { plugins: [vuePlugin()] } }).classes()).toEqual(['ui-render__a']))
it('no mixin', () => expect(() => mount(Render)).toThrow())`,
    })
    const { output } = await node(root, [
      join(app.modules, 'vitest/vitest.mjs'),
      'run',
      '--reporter=default',
    ])
    expect(output).toContain('4 passed')
    expect(output.match(/Add app.use\(vuePlugin\(\)\)/g)).toHaveLength(1)
  })
})
