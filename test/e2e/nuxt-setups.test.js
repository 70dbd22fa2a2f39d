// Nuxt 4 with an installed layer, a linked root, its Rspack builder and a config file.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, WARNING } from '../support/app.js'
import { serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { HOOKED, hookedClasses } from '../support/hooked.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, write } from '../support/project.js'

const ENV = { NUXT_TELEMETRY_DISABLED: '1' }
const NAMES = [...CARD_NAMES, ...hookedClasses('ui-kit-note'), 'ui-base-button']

/** As pnpm lays it out, with a link to it in node_modules. */
const LAYER = 'node_modules/.pnpm/kit-layer@1.0.0/node_modules/kit-layer'

let app, nuxt
beforeAll(async () => {
  app = await installHost('nuxt4')
  nuxt = join(app.modules, 'nuxt/bin/nuxt.mjs')
})

function appWithLayer(config) {
  const root = app({
    'nuxt.config.js': dedent(`
      export default {
        extends: ['kit-layer'],
        modules: ['unplugin-vue-bem/nuxt'],
        compatibilityDate: '2025-07-15',
        devtools: { enabled: false },
        telemetry: false,
        ...${JSON.stringify(config)},
      }
    `),
    'vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-" } }',
    'app/app.vue': '<template><UserCard /><KitNote /><BaseButton /></template>',
    'app/components/UserCard.vue': CARD,
    'app/components/base/Button.vue': '<template><button v-bem /></template>',
    [`${LAYER}/package.json`]:
      '{ "name": "kit-layer", "type": "module", "main": "nuxt.config.js" }',
    [`${LAYER}/nuxt.config.js`]: 'export default {}',
    // The app's author could not mend this style, and so is not told of it.
    [`${LAYER}/app/components/kit/Note.vue`]: `${HOOKED}<style>.ui-kit-note__gone { top: 0 }</style>`,
  })
  symlinkSync(join(root, LAYER), join(root, 'node_modules/kit-layer'))
  return root
}

async function start(root, args) {
  const server = await serve(root, args, ENV)
  onTestFinished(server.stop)
  return server
}

const develop = root =>
  start(root, port => [nuxt, 'dev', '--no-fork', '--host', '127.0.0.1', '--port', port])

async function namesAt({ url }) {
  const response = await fetch(url).catch(() => undefined)
  return namesIn((await response?.text()) ?? '')
}

const warningsIn = log => diagnosticsIn(log).map(line => line.replace('app/components/', ''))
const SLOW = { timeout: 120_000 }

it('builds with Rspack, through a link to the root, and warns once', async () => {
  const root = appWithLayer({ builder: 'rspack' })
  const link = join(app({}), 'link')
  symlinkSync(root, link)
  const { output } = await node(root, [nuxt, 'build', link], ENV)
  expect.soft(warningsIn(output)).toEqual([WARNING])
  expect(await namesAt(await start(root, () => ['.output/server/index.mjs']))).toEqual(NAMES)
})

it('warns once in development with Rspack', async () => {
  const server = await develop(appWithLayer({ builder: 'rspack' }))
  await expect.poll(() => namesAt(server), SLOW).toEqual(NAMES)
  await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])
})

it('compiles the layer with Vite, and restarts when the config file is edited', async () => {
  const root = appWithLayer({})
  const server = await develop(root)
  await expect.poll(() => namesAt(server), SLOW).toEqual(NAMES)
  await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

  write(root, { 'vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-x-" } }' })
  const renamed = NAMES.map(names => names.replaceAll('ui-', 'ui-x-'))
  await expect.poll(() => namesAt(server), SLOW).toEqual(renamed)
})
