// Our reading of an app's files, against the names that the module gets from real Nuxt.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { nameFromPath } from '../../src/component/script/block-name.ts'
import { trackNames } from '../../src/nuxt/names.ts'
import { nuxtNameOf } from '../../src/project/nuxt/nuxt-names.ts'
import { dedent } from '../support/dedent.js'
import { installHost, node } from '../support/host.js'
import { open } from '../support/view.js'

const under = (folder, names) => names.map(name => `${folder}${name}.vue`)
const words = text => text.trim().split(/\s+/)

const COMPONENTS = words(`
  Card user-avatar UIBadge 404 base/Button base/BaseInput base/Baseline base/select/index
  base/form/BaseFormRow base/form/FormLabel base/form/BaseHint app-bar/AppBarTitle app-bar/AppLogo
  userMenu/MenuItem UI/UIChip HTMLView/ViewSource item/item/Item list/List table/Index
  2fa/Prompt step2/Step2Form h1/Title snake_case/my_row _private/Note _shop/cart/CartRow
  Chart.client Chart.server map/Pin.global map/Tile.island map/Zoom.client.global
  feed/index.client Slow.async global/Toast global/modal/Frame globalNav islands/Clock
  islands/stats/Total
`)
const PAGES = words(`
  index about UserProfile contact-us/index blog/index blog/archive/old team team/index team/join
  admin/users admin/users/index admin/roles admin/roles/edit price-index docs/index/index
`)
const NUXT_2_PAGES = words(`
  users/_id users/_id/edit _lang/help files/_ _ posts/_slug posts/_slug/index tags/_tag-name
`)
const NUXT_3_PAGES = words(`
  users/[id] users/[id]/edit [[lang]]/help files/[...path] [...slug] posts/[slug]
  posts/[slug]/index tags/[tag-name] item-[group]-[id] (shop)/cart (shop)/(sale)/offers/index
  (a)/my/orders my/orders/index my/bills my/bills/(list)/index live.client report.server
  my/feed my/feed/index.client wiki/[...all]
  wiki/[...all]/index
`)
const OTHERS = words(`layouts/default layouts/admin/wide widgets/clock/Face`)

const tree = (folder, major) => [
  ...under(`${folder}components/`, COMPONENTS),
  ...under(`${folder}pages/`, [...PAGES, ...(major === 2 ? NUXT_2_PAGES : NUXT_3_PAGES)]),
  ...under(folder, OTHERS),
]

const FOLDERS = `[
  { path: '~/components/base', prefix: 'ui', ignore: ['form/**'] },
  { path: '~/components', pathPrefix: false, extensions: ['vue'] },
  '~/widgets',
  { path: '~~/kit', prefix: 'MyKit', pattern: '*/*.vue' },
]`

function appsFor(major) {
  const folder = major === 4 ? 'app/' : ''
  const apps = [
    {
      description: 'the defaults',
      config: major === 2 ? 'components: true' : '',
      paths: tree(folder, major),
    },
    {
      description: 'a srcDir, a pages folder and component folders',
      config: `srcDir: 'src/', dir: { pages: 'views' }, components: ${FOLDERS}`,
      paths: [
        ...under('src/components/', COMPONENTS),
        ...under('src/views/', PAGES),
        ...under('src/', OTHERS),
        ...under('kit/', ['Loose', 'kit/KitBox', 'tabs/Tab']),
      ],
    },
  ]
  if (major === 2) {
    const config = `router: { routeNameSplitter: '_' }`
    return [...apps, { description: 'no auto-imports', config, paths: tree('', major) }]
  }
  const layers = {
    description: 'local layers',
    config: `extends: ['./theme']`,
    layers: {
      'layers/shop': '',
      'theme': `srcDir: 'source', components: [{ path: './components', prefix: 'Theme' }]`,
    },
    paths: [
      ...under(folder, ['components/base/Button', 'pages/shop/cart']),
      ...under(`layers/shop/${folder}`, ['components/cart/Row', 'pages/shop/cart/index']),
      ...under('theme/source/', ['components/nav/Bar', 'pages/legal/[page]']),
    ],
  }
  const otherLayout = {
    description: "the other version's layout",
    config: major === 3 ? 'future: { compatibilityVersion: 4 }' : '',
    paths: under(major === 3 ? 'app/' : '', ['components/base/Button', 'pages/users/[id]']),
  }
  const hidden = ['.config/nuxt.ts', '.config/nuxt.config.ts'].map(configName => ({
    ...layers,
    description: `configs in ${configName}`,
    configName,
  }))
  return [...apps, layers, otherLayout, ...hidden]
}

/** Loads Nuxt, has it scan the app, and writes down what it hands to the hooks. */
const recorder = major =>
  dedent(`
    import { writeFileSync } from 'node:fs'
    import { createRequire } from 'node:module'

    const calls = []
    function record(nuxt) {
      for (const hook of ['components:extend', 'pages:extend', 'build:extendRoutes']) {
        nuxt.hook(hook, list => void calls.push([hook, JSON.parse(JSON.stringify(list))]))
      }
    }
    if (${major} === 2) {
      const { loadNuxt, getBuilder } = createRequire(import.meta.url)('nuxt')
      const nuxt = await loadNuxt({ for: 'build' })
      record(nuxt)
      const builder = getBuilder(nuxt)
      builder.bundleBuilder.build = () => {}
      await builder.build()
    } else {
      const { loadNuxt, build } = await import('nuxt')
      const nuxt = await loadNuxt({ cwd: '.', ready: false, overrides: { _prepare: true } })
      record(nuxt)
      await nuxt.ready()
      await build(nuxt)
    }
    writeFileSync('calls.json', JSON.stringify(calls))
    process.exit()
  `)

/** The module's `nameOf`, after the calls that real Nuxt makes. */
async function namesInBuild(root) {
  await node(root, 'record.mjs', { NUXT_TELEMETRY_DISABLED: '1' })
  const handlers = {}
  const nameOf = trackNames({ hook: (name, handler) => (handlers[name] = handler) })
  const calls = JSON.parse(readFileSync(join(root, 'calls.json'), 'utf8'))
  for (const [hook, list] of calls) handlers[hook](list)
  return nameOf
}

describe.each([2, 3, 4])('Nuxt %i', major => {
  let app
  beforeAll(async () => {
    app = await installHost(`nuxt${major}`)
  })

  it.each(appsFor(major))('agrees with $description', async setUp => {
    const { config, configName = 'nuxt.config.js', layers = {}, paths } = setUp
    const configs = Object.entries({ '.': config, ...layers }).map(([folder, options]) => [
      `${folder}/${configName}`,
      `export default { telemetry: false, ${options} }`,
    ])
    const root = app({
      'package.json': '{ "private": true }',
      'record.mjs': recorder(major),
      ...Object.fromEntries(configs),
      ...Object.fromEntries(paths.map(path => [path, '<template><p /></template>'])),
    })
    const inBuild = await namesInBuild(root)
    const { view } = open(root)
    const byReading = path => nuxtNameOf(view, path)
    expect(paths.filter(path => inBuild(join(root, path)))).not.toEqual([])

    const table = nameOf => Object.fromEntries(paths.map(path => [path, nameOf(join(root, path))]))
    expect(table(byReading)).toEqual(
      table(path => ({ name: inBuild(path) ?? nameFromPath(path), isCertain: true })),
    )
  })
})
