// A rewritten template calls helpers such as `__vueBem_classes`, which are not imported yet. Vue
// compiles the name to `_ctx.__vueBem_classes` (`_vm.` in Vue 2). Then `linkHelpers` removes the
// `_ctx.` and adds the import. We do not add it to the SFC's script, because a changed script
// resets the component's state on a hot update.

import type { MagicString } from 'magic-string'
import { defaultSettings } from '../runtime/settings'
import type { Settings } from '../runtime/types'
import type { GeneratedCode } from './code'
import { addImport, addVariable } from './module-format'
import { declareInstanceNames, isVapor } from './vapor'

export const HELPER_PREFIX = '__vueBem_'

/**
 * Matches the `__vueBem_classes` of `_ctx.__vueBem_classes`. The groups are the optional `_ctx.`
 * and `classes`. The pattern starts with plain text because that makes the search fast.
 */
const COMPILED_REFERENCE =
  /__vueBem_(?<=(?<![\w$])([\w$]+\.)?__vueBem_)(modifier|classes|block|child|settings)\b/g
/** Matches our import, which shows that the module has been linked already. */
const LINKED = /\bas __vueBem_/

type Helper = 'modifier' | 'classes' | 'block' | 'child'

/** The settings that differ from the defaults. */
export function changedSettings(settings: Settings): Partial<Settings> {
  const changed = Object.entries(settings).filter(
    ([key, value]) => value !== defaultSettings[key as keyof Settings],
  )
  return Object.fromEntries(changed)
}

/** The settings are passed as the last argument, unless they are the defaults. */
export function callHelper(helper: Helper, args: GeneratedCode, settings: Settings): GeneratedCode {
  const isDefault = !Object.keys(changedSettings(settings)).length
  return [`${HELPER_PREFIX}${helper}(`, ...args, isDefault ? ')' : `, ${HELPER_PREFIX}settings)`]
}

/** Imports the helpers that a compiled template calls. */
export function linkHelpers(code: MagicString, runtimePath: string, settings: Settings): void {
  const helpers = new Set<string>()
  const isNewVapor = isVapor(code.original) && !LINKED.test(code.original)
  for (const { 1: context, 2: helper, index } of code.original.matchAll(COMPILED_REFERENCE)) {
    if (context) code.remove(index - context.length, index)
    // In production, Vapor does not add `_ctx.` to a name.
    if (context || isNewVapor) helpers.add(helper)
  }
  if (isNewVapor && (helpers.has('block') || helpers.has('child'))) declareInstanceNames(code)

  // The settings are written into the module, and the rest is imported.
  const usesSettings = helpers.delete('settings')
  if (usesSettings) addVariable(code, `${HELPER_PREFIX}settings`, JSON.stringify(settings))
  if (!helpers.size) return
  const names = new Map([...helpers].map(helper => [HELPER_PREFIX + helper, helper]))
  addImport(code, names, runtimePath)
}
