// A build with no checks needs only the block's name of a script. Two common forms show it in their
// text. Whatever leaves any doubt is parsed.
import type { Settings } from '../../runtime/types'
import type { BlockName } from './block-name'
import type { ScriptSection } from './script'

const LANGUAGES = new Set(['js', 'ts', 'jsx', 'tsx'])
const DEFINITION = /\b(?:export|defineOptions)\b/g
/** Imports, and then options that start with the group: `export default { name: 'Card',` */
const NAMED_FIRST =
  /^(?:\s*import [^`\n]+(?<!\/\*.*)\n)*\s*export default (?:defineComponent\()?\{\s*name: ['"]([\w-]+)['"]\s*[,}]/
const ENDS_WITH_OPTIONS = /\}\)?;?\s*$/
/** Another `name`, a `block`, inherited options, a spread, a computed key or an escape. */
const MAY_RENAME = /\b(?:name|block|mixins|extends)\b|\.\.\.|\]\s*[:(]|\\u/

/** @param defaultName The name that the file, or the host, gives a component that has none. */
export function glanceAtBlockName(
  sections: ScriptSection[],
  defaultName: string | undefined,
  { blockName, priorityBlockName, fallbackBlockName }: Settings,
): BlockName | undefined {
  if (sections.some(({ lang, external }) => external || !LANGUAGES.has(lang))) return undefined
  const code = sections.map(section => section.code).join('\n')
  const definitions = code.match(DEFINITION)?.length ?? 0
  if (!definitions) return { name: defaultName ?? fallbackBlockName, settled: true, named: false }

  if (definitions > 1 || blockName !== 'name' || priorityBlockName !== 'block') return undefined
  const start = NAMED_FIRST.exec(code)
  if (!start || !ENDS_WITH_OPTIONS.test(code)) return undefined
  if (MAY_RENAME.test(code.slice(start[0].length))) return undefined
  return { name: start[1], settled: true, named: true }
}
