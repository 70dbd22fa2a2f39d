import type { MagicString } from 'magic-string'
import { defaultSettings } from '../runtime/settings'
import type { Settings } from '../runtime/types'
import type { Code } from './code'

// A template calls the helpers by names that nothing defines. Vue compiles those to `_ctx.name` (`_vm.name` in Vue 2),
// and `linkHelpers` then turns them into imports. Editing the script would cost the component its state on hot updates.
export const HELPER_PREFIX = '__vueBem_'
const REFERENCE = /[\w$]+\.(__vueBem_(modifier|classes|block|child|settings))\b/g

type Helper = 'modifier' | 'classes' | 'block' | 'child'

export const changedSettings = (settings: Settings): Partial<Settings> =>
  Object.fromEntries(
    Object.entries(settings).filter(
      ([key, value]) => value !== defaultSettings[key as keyof Settings],
    ),
  )

const isDefault = (settings: Settings): boolean => !Object.keys(changedSettings(settings)).length

export const callHelper = (helper: Helper, args: Code, settings: Settings): Code => [
  `${HELPER_PREFIX}${helper}(`,
  ...args,
  isDefault(settings) ? ')' : `, ${HELPER_PREFIX}settings)`,
]

/** Gives a compiled template the helpers that it calls. */
export function linkHelpers(code: MagicString, runtime: string, settings: Settings): void {
  const helpers = new Set<string>()
  for (const { 0: reference, 1: name, 2: helper, index } of code.original.matchAll(REFERENCE)) {
    code.remove(index, index + reference.length - name.length)
    helpers.add(helper)
  }
  if (helpers.delete('settings'))
    code.prepend(`var ${HELPER_PREFIX}settings = ${JSON.stringify(settings)};`)
  if (helpers.size)
    code.prepend(
      `import { ${[...helpers].map(name => `${name} as ${HELPER_PREFIX}${name}`).join(', ')} } from ${JSON.stringify(runtime)};`,
    )
}
