// The options of each file, by the config file that is nearest to it.
import { basename, dirname, join } from 'node:path'
import { type ConfigFile, configPathFor, filesOfConfig, loadConfig } from '../options/config-file'
import { readSettingsOf, type ResolvedOptions, resolveOptions } from '../options/resolve'
import { OptionError } from '../source/option-error'
import { foldersUpFrom } from '../source/paths'
import { messageOf } from '../source/problem'
import type { ReadSettings } from '../workspace/host'

/** The state of one config file, or of a workspace folder that has no config file. */
interface ConfigState {
  /** Absent while the config is invalid. */
  options?: ResolvedOptions
  /** The config file, and the files that it imports or reads. */
  files: string[]
  /** It has been compared with the disk since the last `reload`. */
  isCurrent: boolean
  /** The last error message that the user was shown for it. */
  lastError?: string
}

/**
 * Opening a file in node_modules must not run that package's config. So the file gets the options
 * of the project that installed the package, as it does in a build.
 */
function outsideInstalls(folder: string): string {
  const install = foldersUpFrom(folder).findLast(above => basename(above) === 'node_modules')
  return install ? dirname(install) : folder
}

export class Configs {
  private readonly states = new Map<string, ConfigState>()
  private readonly configByFolder = new Map<string, string | undefined>()

  /** @param rootOf A file's workspace folder, which is used like the CLI's current folder. */
  constructor(
    private readonly rootOf: (path: string) => string,
    private readonly showError: (message: string) => void,
  ) {}

  get files(): string[] {
    return [...this.states.values()].flatMap(({ files }) => files)
  }

  get hasWrongOne(): boolean {
    return [...this.states.values()].some(({ lastError }) => lastError)
  }

  /** Returns `undefined` while the file's config is invalid. */
  optionsFor(path: string): ResolvedOptions | undefined {
    return this.stateFor(path).options
  }

  /** While a config is invalid, its files are read with the default settings. */
  settingsIn(folder: string): ReadSettings {
    return this.optionsFor(join(folder, 'package.json')) ?? readSettingsOf({}, folder)
  }

  /** Some mistakes in a rule's options only show when the rule runs. */
  complain(path: string, error: unknown): void {
    this.showErrorOnce(this.stateFor(path), error)
  }

  /** Makes each config load again when it is next needed. */
  reload(): void {
    this.configByFolder.clear()
    for (const [key, state] of this.states) {
      // It has not been used since the last reload. A wrong one stays, or its error would show again.
      if (!state.isCurrent && !state.lastError) this.states.delete(key)
      state.isCurrent = false
    }
  }

  private stateFor(path: string): ConfigState {
    const folder = outsideInstalls(dirname(path))
    if (!this.configByFolder.has(folder)) this.configByFolder.set(folder, configPathFor(folder))
    const configPath = this.configByFolder.get(folder)
    const root = this.rootOf(path)

    const key = configPath ?? root
    const state = this.states.get(key) ?? { files: [], isCurrent: false }
    this.states.set(key, state)
    if (!state.isCurrent) this.load(state, configPath, root)
    return state
  }

  private load(state: ConfigState, configPath: string | undefined, root: string): void {
    state.isCurrent = true
    const imports: ConfigFile['imports'] = new Map()
    try {
      const config = configPath ? loadConfig(configPath, imports) : undefined
      state.files = filesOfConfig(config)
      if (state.options && state.options.config === config) return
      state.options = resolveOptions({}, { config, root, scope: 'all' })
      state.lastError = undefined
    } catch (error) {
      state.options = undefined
      state.files = [...new Set([...state.files, configPath!, ...imports.keys()])]
      this.showErrorOnce(state, error)
    }
  }

  private showErrorOnce(state: ConfigState, error: unknown): void {
    const reason = error instanceof OptionError ? error.reason : messageOf(error)
    const configPath = state.files[0] ?? ''
    const message = reason.includes(configPath) ? reason : `In ${configPath}: ${reason}`
    if (message !== state.lastError) this.showError(`vue-bem: ${message}`)
    state.lastError = message
  }
}
