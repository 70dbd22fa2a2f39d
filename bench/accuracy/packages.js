// The packages that accuracy is measured on. Each is copied, and checked as if it were an app.
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { REPOSITORY } from '../../test/support/project.js'
import { unpacked } from '../../test/support/registry.js'

/**
 * - `folders`: its sources, under `from`. `drop` lists the builds among them.
 * - `entries`: the stylesheets that hold its global styles
 * - `foreign`: the classes of the libraries that it restyles
 */
export const PACKAGES = {
  'at-ui': {
    spec: 'at-ui@1.3.3',
    folders: ['src'],
    drop: ['src/stylesheet/css'],
    entries: ['src/stylesheet/src/index.scss'],
  },
  'quasar': { spec: 'quasar@2.18.5', folders: ['src'], entries: ['src/css/index.sass'] },
  'keen-ui': { spec: 'keen-ui@1.4.0', folders: ['src'] },
  'uview-plus': { spec: 'uview-plus@3.8.112', folders: ['components', 'libs'] },
  'nuxt-theme': {
    spec: '@vue-storefront/nuxt-theme@2.8.0',
    folders: ['theme'],
    foreign: /^(?:sf-|glide)/,
  },
  'rancher': {
    spec: '@rancher/shell@3.0.8',
    folders: ['.'],
    foreign: /^(?:vs_|vs-|v-popper|vue-|xterm)/,
  },

  'element-ui': {
    spec: 'element-ui@2.15.14',
    folders: ['packages', 'src'],
    drop: ['packages/theme-chalk/lib'],
    entries: ['packages/theme-chalk/src/index.scss'],
  },
  'vuesax': { spec: 'vuesax@4.0.1-alpha.25', folders: ['src'], entries: /\/style\.sass$/ },
  'wave-ui': { spec: 'wave-ui@4.0.2', folders: ['src'] },
  'vue-multiselect': { spec: 'vue-multiselect@3.5.0', folders: ['src'] },
  'shopware': {
    spec: '@shopware-pwa/default-theme@1.6.2',
    from: 'dist',
    folders: ['.'],
    foreign: /^(?:sf-|glide)/,
  },
  'apostrophe': {
    spec: 'apostrophe@4.31.0',
    folders: ['modules', 'lib'],
    foreign: /^(?:vc-|v-popper|sortable)/,
  },
  'mand-mobile': { spec: 'mand-mobile@2.7.0', folders: ['components'] },
}

/** A copy without its dependencies, in which our own Sass and parsers resolve. */
export function copyAsApp({ spec, from = '.', folders, drop = [] }) {
  const parent = mkdtempSync(join(tmpdir(), 'vue-bem-accuracy-'))
  const root = join(parent, 'app')
  symlinkSync(join(REPOSITORY, 'node_modules'), join(parent, 'node_modules'), 'junction')
  for (const folder of folders)
    cpSync(join(unpacked(spec), from, folder), join(root, folder), { recursive: true })
  for (const path of drop) rmSync(join(root, path), { recursive: true, force: true })
  writeFileSync(join(root, 'package.json'), '{ "private": true }')
  return { root, remove: () => rmSync(parent, { recursive: true }) }
}

const SOURCE = /\.(?:vue|[cm]?[jt]sx?|html|json|md|ya?ml|css|s[ac]ss|less|styl)$/
const NOT_THE_APP = /(?:^|\/)(?:node_modules|__tests__|test|__mocks__)\/|\.(?:test|spec)\.\w+$/

/** The text of each source file, by its path from the root. */
export function sourcesIn(root) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter(entry =>
    entry.isFile(),
  )
  const paths = files.map(({ parentPath, name }) => join(parentPath, name).slice(root.length + 1))
  const wanted = paths.filter(path => SOURCE.test(path) && !NOT_THE_APP.test(path)).sort()
  return new Map(wanted.map(path => [path, readFileSync(join(root, path), 'utf8')]))
}
