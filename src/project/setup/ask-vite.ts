// Has the project's own Vite load its config, in a child process.
import { dirname, join, resolve, sep } from 'node:path'
import {
  HelperProcess,
  inTurn,
  type Obstacle,
  TIME_LIMIT_SECONDS,
} from '../../source/helper-process'
import { findInstalled } from '../../source/require'
import type { View } from '../../workspace/view'
import type { ViteSettings } from './vite-settings'

export interface ViteJob {
  /** The path of the project's own Vite. */
  vite: string
  config: string
  /** Asks for the text that an `additionalData` function makes of a style. */
  style?: { language: string; source: string; path: string }
}

/** `files` are those that the config has imported or read. */
export type ViteReply =
  | { type: 'settings'; settings: ViteSettings; languagesWithFunction: string[]; files: string[] }
  | { type: 'style'; text: string }
  | { type: 'failed'; reason: string; files: string[] }

/** Why a Vite config did not tell us its options. */
export interface SetupFailure {
  config: string
  cause: 'forbidden' | 'in node_modules' | 'no vite' | 'error' | 'exit' | 'time limit'
  /** One line for the user. For `error`, it is the first line of what was thrown. */
  reason: string
}

const REASONS = {
  'forbidden': 'check.runViteConfig is false',
  'in node_modules': 'A config in node_modules is never run',
  'no vite': 'Vite is not installed',
  'exit': 'The config ended its process',
  'time limit': `The config took more than ${TIME_LIMIT_SECONDS} seconds to load`,
}

const RELATIVE_IMPORT = /\b(?:from|import|require)[\s(]*["'](\.[^"'\n]*)["']/g
const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js']

const failure = (config: string, cause: keyof typeof REASONS): SetupFailure => ({
  config,
  cause,
  reason: REASONS[cause],
})

function failureOf(config: string, reply: Obstacle | { type: 'failed'; reason: string }) {
  if (reply.type === 'limit') return failure(config, reply.hasExited ? 'exit' : 'time limit')
  return { config, cause: 'error', reason: reply.reason } satisfies SetupFailure
}

/** Vite lists the imports of a config only if it loads. The fix for a broken one may be in them. */
function dependOnImports(view: View, config: string): void {
  const paths = new Set([config])
  // The loop also visits the paths that it adds.
  for (const path of paths) {
    for (const [, request] of view.savedTextAt(path).matchAll(RELATIVE_IMPORT)) {
      // TypeScript lets `./paths.js` stand for `./paths.ts`.
      const stem = resolve(dirname(path), request.replace(/\.m?js$/, ''))
      const found = ENDINGS.map(ending => stem + ending).find(file => view.isFile(file))
      if (found) paths.add(view.locate(found)!)
    }
  }
}

/** A function cannot be sent to us, so the process stays and calls it for each style. */
function remoteFunction(child: HelperProcess<ViteJob, ViteReply>, job: ViteJob, language: string) {
  let hasHung = false
  return (source: string, path: string): Promise<string> =>
    inTurn(async () => {
      const style = { language, source, path }
      const reply = hasHung ? undefined : await child.run({ ...job, style })
      if (reply?.type === 'style') return reply.text
      hasHung = reply?.type !== 'failed'
      throw new Error(`The additionalData of ${job.config} has failed.`)
    })
}

async function runConfig(view: View, job: ViteJob): Promise<ViteSettings | SetupFailure> {
  const folder = dirname(job.config)
  dependOnImports(view, job.config)
  view.savedTextAt(join(folder, 'package.json'))
  const child = new HelperProcess<ViteJob, ViteReply>('dist/cli/vite-config.js', folder)
  const reply = (await inTurn(() => child.run(job))) as
    | Exclude<ViteReply, { type: 'style' }>
    | Obstacle

  for (const file of 'files' in reply ? reply.files : []) view.savedTextAt(file)
  if (reply.type !== 'settings' || !reply.languagesWithFunction.length) child.stop()
  if (reply.type !== 'settings') return failureOf(job.config, reply)

  const { settings, languagesWithFunction } = reply
  for (const language of languagesWithFunction) {
    settings.preprocessors[language].additionalData = remoteFunction(child, job, language)
  }
  return settings
}

/** The config runs once, and again only after a file that it depends on has been saved. */
export async function askVite(
  view: View,
  path: string,
  isAllowed: boolean,
): Promise<ViteSettings | SetupFailure> {
  const config = view.locate(path) ?? path
  if (!isAllowed) return failure(config, 'forbidden')
  if (config.includes(`${sep}node_modules${sep}`)) return failure(config, 'in node_modules')
  const vite = findInstalled('vite', config)
  if (!vite) return failure(config, 'no vite')

  const answer = await view.shared(['vite', vite, config], view =>
    runConfig(view, { vite, config }),
  )
  // The cause may be a busy machine or a missing environment variable, so `--cache` tries again.
  if ('cause' in answer) view.log.isRepeatable = false
  return answer
}
