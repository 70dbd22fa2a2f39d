// Only the checks read the file of a `<script src>`. The build reads such a component's block at
// run time, so that its output depends on the SFC alone.
import { extname } from 'node:path'
import { refusal } from '../../source/limits'
import type { SourceFile } from '../../source/source-file'
import { readBlockName } from '../script/block-name'
import { readScript } from '../script/script'
import { type Component, defaultNameOf, type ReadHooks } from './component'
import { readExternal } from './externals'
import { blockInHost } from './lazy-script'
import type { ComponentSettings } from './settings'

/** Bundlers find `./card` as `./card.js` or `./card.ts`. */
const ENDINGS = ['', '.js', '.ts']

async function readScriptFile(
  src: string,
  importer: string,
  hooks: ReadHooks,
): Promise<SourceFile | undefined> {
  for (const ending of ENDINGS) {
    const file = await readExternal(src + ending, importer, hooks)
    if (file) return file
  }
  return undefined
}

/**
 * The component as it would be with the file of its `<script src>` written in. Its script stays
 * incomplete where that file cannot be read, or has no default export.
 */
export async function withScriptFile(
  component: Component,
  { settings }: ComponentSettings,
  hooks: ReadHooks,
): Promise<Component> {
  const { file, scriptSections } = component
  // Vue allows no other script beside one with `src`.
  const section = scriptSections.length === 1 ? scriptSections[0] : undefined
  const scriptFile = section?.src && (await readScriptFile(section.src, file.path, hooks))
  if (!scriptFile) return component

  const watched = {
    ...component,
    script: component.script,
    block: component.block,
    externals: [...component.externals, scriptFile],
  }
  if (refusal(scriptFile)) return watched
  const lang = section.lang || extname(scriptFile.path).slice(1)
  const script = readScript([{ code: scriptFile.text, lang, setup: false, external: false }])
  if (!script.definitions.length) return watched

  const defaultName = defaultNameOf(file, hooks)
  const block = readBlockName(script, defaultName.name, settings)
  return { ...watched, scriptFile, script, block: blockInHost(block, defaultName) }
}
