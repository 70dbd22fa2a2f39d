// A template calls the runtime's helpers by names that nothing defines, such as `__vueBem_classes`.
// Vue compiles those to `_ctx.__vueBem_classes` (`_vm.` in Vue 2), and `linkHelpers` turns them into
// imports. An import in the SFC's script would cost the component its state on hot updates.

import type { MagicString } from 'magic-string'
import { defaultSettings } from '../runtime/settings'
import type { Settings } from '../runtime/types'
import type { GeneratedCode } from './code'
import { addImport, addVariable } from './module-format'
import { declareInstanceNames, isVapor } from './vapor'

export const HELPER_PREFIX = '__vueBem_'

/**
 * The `__vueBem_classes` of `_ctx.__vueBem_classes`. The groups are `_ctx.`, if it is there, and
 * `classes`. It looks back only from a match, so that the search is one for plain text.
 */
const COMPILED_REFERENCE =
  /__vueBem_(?<=(?<![\w$])([\w$]+\.)?__vueBem_)(modifier|classes|block|child|settings)\b/g
/** Our import, by which a module is known that passes a second time. */
const LINKED = /\bas __vueBem_/

type Helper = 'modifier' | 'classes' | 'block' | 'child'

/** The settings that differ from the defaults. */
export function changedSettings(settings: Settings): Partial<Settings> {
  const changed = Object.entries(settings).filter(
    ([key, value]) => value !== defaultSettings[key as keyof Settings],
  )
  return Object.fromEntries(changed)
}

/** The settings are the last argument, unless they are the defaults, which the helpers know. */
export function callHelper(helper: Helper, args: GeneratedCode, settings: Settings): GeneratedCode {
  const isDefault = !Object.keys(changedSettings(settings)).length
  return [`${HELPER_PREFIX}${helper}(`, ...args, isDefault ? ')' : `, ${HELPER_PREFIX}settings)`]
}

/** Gives a compiled template the helpers that it calls. */
export function linkHelpers(code: MagicString, runtimePath: string, settings: Settings): void {
  const helpers = new Set<string>()
  const isNewVapor = isVapor(code.original) && !LINKED.test(code.original)
  for (const { 1: context, 2: helper, index } of code.original.matchAll(COMPILED_REFERENCE)) {
    if (context) code.remove(index - context.length, index)
    // In production, Vapor leaves a name as it is written.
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
