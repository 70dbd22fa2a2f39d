// Which packages go into the CLI's bundle, and their licences.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/
const LICENCE_FILE = /^licen[cs]e/i

/** The package that a file belongs to. */
function packageAround(path) {
  const folder = dirname(path)
  const file = join(folder, 'package.json')
  const manifest = existsSync(file) && JSON.parse(readFileSync(file, 'utf8'))
  return manifest?.name ? { ...manifest, folder } : packageAround(folder)
}

/** What a package does not declare stays outside, such as the Sass that Vue's compiler may load. */
export function isBundled(request, importer) {
  const [name] = PACKAGE_NAME.exec(request)
  const owner = packageAround(importer)
  const declared = { ...owner.dependencies, ...owner.peerDependencies }
  return name === owner.name || name in declared
}

function noticeOf({ name, version, license, folder }) {
  const file = readdirSync(folder).find(entry => LICENCE_FILE.test(entry))
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : ''
  return `${name} ${version} (${license})\n\n${text}\n`
}

/** A Rolldown plugin that writes the licences of all bundled packages beside the bundle. */
export const licences = {
  name: 'licences',
  generateBundle() {
    const files = [...this.getModuleIds()].filter(id => id.includes('node_modules'))
    const notices = new Set(files.filter(existsSync).map(packageAround).map(noticeOf))
    const source = [...notices].sort().join(`\n${'-'.repeat(80)}\n\n`)
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source })
  },
}
