import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { classesIn, HOOKED, hookedClasses } from '../support/hooked.js'
import { diagnosticsIn, project, succeed } from '../support/project.js'

const ENTRY = dedent(`
  import { createSSRApp } from 'vue'
  import { renderToString } from 'vue/server-renderer'
  import Note from './src/Note.vue'
  console.log(await renderToString(createSSRApp(Note)))
`)
const MISSPELT = `${HOOKED}<style>.ui-note__txet { top: 0 }</style>`
const WARNING = expect.stringMatching(/^src\/Note.vue:\d+:\d+ {2}".ui-note__txet"/)
const CLASSES = hookedClasses('ui-note')

/** A project whose app is in the folder `app`, with a link `current` to it. */
function linkedApp(files) {
  const root = project({
    'app/entry.js': ENTRY,
    'app/src/Note.vue': MISSPELT,
    'app/vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-" } }',
    ...files,
  })
  symlinkSync(join(root, 'app'), join(root, 'current'))
  return root
}

async function runScript(cwd, code) {
  const script = `
    import { resolve } from 'node:path'
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    import { build, createBuilder, createServer } from 'vite'
    ${code}
  `
  const { output } = await succeed(process.execPath, ['--input-type=module', '-e', script], { cwd })
  return { classes: classesIn(output), warnings: diagnosticsIn(output) }
}

describe('the root', () => {
  it.each([
    ['is a link', `root: 'current', plugins: [vue(), bem({ include: 'src/**/*.vue' })]`],
    [
      'is a link that Vite preserves',
      `root: 'current', resolve: { preserveSymlinks: true },
       plugins: [vue(), bem({ include: 'src/**/*.vue' })]`,
    ],
    [
      'is a link, and so is the start of an absolute glob',
      `root: 'current', plugins: [vue(), bem({ include: resolve('current/src/*.vue') })]`,
    ],
    [
      'is set by a later plugin',
      `plugins: [
         vue(),
         bem({ include: 'src/**/*.vue' }),
         { name: 'root', enforce: 'post', config: () => ({ root: 'app' }) },
       ]`,
    ],
  ])('%s', async (_, config) => {
    const outcome = await runScript(
      linkedApp(),
      `await build({ ${config}, build: { ssr: 'entry.js' } })
       await import('./app/dist/entry.js')`,
    )
    expect(outcome).toEqual({ classes: CLASSES, warnings: [WARNING] })
  })

  it('has a source folder that is a link', async () => {
    const root = project({ 'entry.js': ENTRY, 'elsewhere/Note.vue': HOOKED })
    symlinkSync(join(root, 'elsewhere'), join(root, 'src'))
    const { classes } = await runScript(
      root,
      `const plugins = [vue(), bem({ include: 'src/**/*.vue' })]
       await build({ plugins, build: { ssr: 'entry.js' } })
       await import('./dist/entry.js')`,
    )
    expect(classes).toEqual(hookedClasses('note'))
  })
})

describe('a server environment that is not named ssr', () => {
  it.each([
    ['as it comes', '{}'],
    ['with every package external', '{ external: true }'],
    ['with every package bundled', '{ noExternal: true }'],
  ])('gives useBem() the options in a build, %s', async (_, resolve) => {
    const { classes } = await runScript(
      linkedApp(),
      `const edge = { resolve: ${resolve}, build: { rollupOptions: { input: 'entry.js' } } }
       const plugins = [vue(), bem()]
       const builder = await createBuilder({ root: 'app', plugins, environments: { edge } })
       await builder.build(builder.environments.edge)
       await import('./app/dist/entry.js')`,
    )
    expect(classes).toEqual(CLASSES)
  })

  it('gives useBem() the options in development', async () => {
    const { classes } = await runScript(
      linkedApp(),
      `const server = await createServer({
         root: 'app',
         plugins: [vue(), bem()],
         environments: { edge: {} },
         server: { middlewareMode: true, ws: false, watch: null },
         optimizeDeps: { noDiscovery: true },
       })
       await server.environments.edge.runner.import('/entry.js')
       await server.close()`,
    )
    expect(classes).toEqual(CLASSES)
  })
})

it('the client and server builds of one run warn once, and the next run again', async () => {
  const { warnings } = await runScript(
    linkedApp(),
    `for (const run of [1, 2]) {
       for (const ssr of [false, true]) {
         const rollupOptions = { input: 'src/Note.vue' }
         await build({ root: 'app', plugins: [vue(), bem()], build: { ssr, rollupOptions } })
       }
     }`,
  )
  expect(warnings).toEqual([WARNING, WARNING])
})
