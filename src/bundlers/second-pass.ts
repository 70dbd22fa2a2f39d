import { MagicString } from 'magic-string'
import type { Output } from '../core/rewrite'
import { changedSettings, HELPER_PREFIX, linkHelpers } from '../transform/helpers'
import { applyStamp } from '../transform/stamp'
import { type Bundler, shouldRewrite } from './first-pass'
import { guard, shouldGuard } from './guard'
import { toOutput } from './output'
import type { Pipeline } from './pipeline'
import { parseRequest } from './request'
import { plannedStamp } from './stamps'

/** Where the runtime keeps the build's settings. */
const SETTINGS_FILE = /[\\/]vue-bem-settings\.c?js$/

/** The expression in that file that the settings replace. */
const SETTINGS_PLACEHOLDER = /typeof __VUE_BEM_SETTINGS__[^;\n]*/

export function shouldLink(pipeline: Pipeline, id: string): boolean {
  return mayNeedEdits(pipeline, id) || shouldGuard(id)
}

function mayNeedEdits(pipeline: Pipeline, id: string): boolean {
  const { path, section } = parseRequest(id)
  if (SETTINGS_FILE.test(path)) return true
  if (section) return section !== 'style'
  return shouldRewrite(pipeline, id) || pipeline.config.isPage(path)
}

/**
 * The pass after Vue's compiler. It imports the helpers that a template calls, adds the `Stamp` to
 * the component, and writes the build's settings into the runtime. It also runs guard.ts.
 */
export function link(
  pipeline: Pipeline,
  code: string,
  id: string,
  bundler: Pick<Bundler, 'warn'>,
): Output | undefined {
  const warning = guard(pipeline, code, id)
  if (warning) bundler.warn(warning)
  return mayNeedEdits(pipeline, id) ? edit(pipeline, code, id) : undefined
}

function edit(pipeline: Pipeline, code: string, id: string): Output | undefined {
  const { config, stamps, runtimePath, mayBeLibrary } = pipeline
  const { path, isMain } = parseRequest(id)
  const isSettingsFile = SETTINGS_FILE.test(path)
  const stamp = isMain ? plannedStamp(stamps, path) : undefined
  if (!isSettingsFile && !stamp && !code.includes(HELPER_PREFIX)) return undefined

  const { settings } = config.options
  const edited = new MagicString(code)
  if (isSettingsFile) {
    const built = { ...changedSettings(settings), isLibrary: mayBeLibrary || undefined }
    // A function, so that a `$` in a setting is not read as a replacement pattern.
    edited.replace(SETTINGS_PLACEHOLDER, () => JSON.stringify(built))
  } else {
    linkHelpers(edited, runtimePath, settings)
  }
  if (stamp) applyStamp(edited, stamp)
  return toOutput(edited, id, config)
}
