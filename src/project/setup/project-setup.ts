import { basename, dirname, resolve } from 'node:path'
import type { Gap, GapCause } from '../../source/gap'
import { hash } from '../../source/hash'
// How the styles of a file are found and compiled: by our options, and by the project's bundler.
import type { Range } from '../../source/source-file'
import { viteLanguageSetup } from '../../workspace/preprocessor-options'
import { layered, type StyleSetup } from '../../workspace/style-setup'
import type { View } from '../../workspace/view'
import { hostConfigFor } from '../host-config'
import { askVite, type SetupFailure } from './ask-vite'
import type { ViteSettings } from './vite-settings'
import { writtenConfigFor } from './written-config'

/** Our options override a config, since they are how a user corrects what we make of it. */
function withSettings(given: StyleSetup, settings: ViteSettings): StyleSetup {
  const { root, aliases, preprocessors } = settings
  return {
    ...given,
    id: hash(given.id, JSON.stringify(settings)),
    vite: { root, aliases },
    languageSetup: layered(given.languageSetup, viteLanguageSetup(preprocessors, root)),
  }
}

function firstSetupOf(view: View, path: string): StyleSetup {
  const { styleSetup: given, root } = view.settingsOf(path)
  const { isBuild, languageSetup } = view.host
  if (languageSetup) return { ...given, languageSetup: layered(languageSetup, given.languageSetup) }
  if (isBuild) return given

  const folder = dirname(resolve(path))
  return view.shared(['style setup', folder, given.id], view => {
    const written = writtenConfigFor(view, folder, root)
    const addsToStyles = hostConfigFor(view, folder)?.addsToStyles
    if (!written) return { ...given, missesData: addsToStyles }
    const missesData = addsToStyles && written.hasComputedData
    return { ...withSettings(given, written.settings), missesData, viteConfig: written.vitePath }
  })
}

/**
 * The set-up for the check of one file. It starts from the text of the project's config, even if
 * another check has run that config, so that no result depends on the order of the files.
 */
export class ProjectSetup {
  /** Set if Vite was needed, and could not tell us. */
  failure?: SetupFailure
  private known?: StyleSetup
  private asking?: Promise<void>

  constructor(
    private readonly view: View,
    private readonly path: string,
  ) {}

  get current(): StyleSetup {
    this.known ??= firstSetupOf(this.view, this.path)
    return this.known
  }

  /** Call this when an import does not resolve or a style does not compile. It may run a config. */
  complete(): Promise<void> {
    this.asking ??= this.ask()
    return this.asking
  }

  /** Runs a task, and runs it again if the set-up was completed meanwhile. */
  async retrying<Result>(task: () => Promise<Result>): Promise<Result> {
    const before = this.current
    const result = await task()
    return this.current === before ? result : task()
  }

  /** A gap that the project's config might have closed. If running that failed, the gap says why. */
  gapAt(range: Range, cause: GapCause, detail: string | undefined): Gap {
    const { config = '', reason } = this.failure ?? {}
    const note =
      reason && cause !== 'no compiler' ? `(${basename(config)} was not read: ${reason})` : ''
    return { cause, range, detail: `${detail ?? ''} ${note}`.trim() }
  }

  private async ask(): Promise<void> {
    const { viteConfig } = this.current
    if (!viteConfig) return
    const given = this.view.settingsOf(this.path).styleSetup
    const answer = await askVite(this.view, viteConfig, given.runsViteConfig)
    if ('cause' in answer) this.failure = answer
    else this.known = withSettings(given, answer)
  }
}
