// The child process that loads a Vite config. It does not call `resolveConfig`, which would run the
// hooks of the config's plugins: some of those write files or download things.
import { syncBuiltinESMExports } from 'node:module'
import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import type * as Vite from 'vite'
import { valueAt } from '../project/nuxt/static-value'
import type { ViteJob, ViteReply } from '../project/setup/ask-vite'
import { type ViteSettings, viteSettingsOf } from '../project/setup/vite-settings'
import { serveJobs } from '../source/helper-process'
import { firstLineOf } from '../source/problem'
import { toPosix } from '../source/text'
import { toAdditionalData } from '../workspace/preprocessor-options'
import { recordFilesRead } from './files-read'

const AS_IN_BUILD: Vite.ConfigEnv = { command: 'build', mode: 'production' }

/** The keys are the files that the config depends on. */
const filesRead = new Map<string, string>()
let loaded: ViteSettings | undefined

async function loadVite({ vite }: ViteJob): Promise<typeof Vite> {
  const exports = await import(pathToFileURL(vite).href)
  // Up to Vite 6, that path is the CommonJS build.
  return exports.default ?? exports
}

async function loadSettings(vite: typeof Vite, path: string): Promise<ViteSettings> {
  process.env.NODE_ENV ??= AS_IN_BUILD.mode
  recordFilesRead(filesRead)
  syncBuiltinESMExports()
  const folder = dirname(path)
  const file = await vite.loadConfigFromFile(AS_IN_BUILD, path, folder, 'silent')
  for (const dependency of file?.dependencies ?? []) filesRead.set(resolve(folder, dependency), '')
  return viteSettingsOf((...keys) => valueAt(file?.config, ...keys), folder)
}

async function answer(vite: typeof Vite, { config, style }: ViteJob): Promise<ViteReply> {
  loaded ??= await loadSettings(vite, config)
  const { preprocessors } = loaded
  if (style) {
    const addData = toAdditionalData(preprocessors[style.language].additionalData, toPosix)!
    return { type: 'style', text: await addData(style.source, style.path) }
  }
  const languagesWithFunction = Object.keys(preprocessors).filter(
    language => typeof preprocessors[language].additionalData === 'function',
  )
  return { type: 'settings', settings: loaded, languagesWithFunction, files: [...filesRead.keys()] }
}

function toFailure(error: unknown): ViteReply {
  const reason = stripVTControlCharacters(firstLineOf(error))
  return { type: 'failed', reason, files: [...filesRead.keys()] }
}

export function serve(): void {
  serveJobs(loadVite, (vite, job) => answer(vite, job).catch(toFailure))
}
