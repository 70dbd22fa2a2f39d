import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { project, REPOSITORY, succeed } from './project.js'

/**
 * Packs the built package, once for all end-to-end tests. It packs a copy without scripts, so that
 * nothing rebuilds `dist` under them.
 */
export default async function pack({ provide }) {
  const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'))
  const cwd = project({ 'package.json': JSON.stringify({ ...manifest, scripts: undefined }) })
  for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(join(REPOSITORY, path), join(cwd, path), { recursive: true })
  }
  const { stdout } = await succeed('npm', ['pack', '--silent'], { cwd })
  provide('tarball', join(cwd, stdout.trim()))
}
