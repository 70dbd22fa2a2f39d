import type { Node } from '@babel/types'
import type { Settings } from '../../runtime/types'
import { literal, unwrap } from './javascript'
import { constantValue, optionsObject, type Script } from './script'

export interface BlockName {
  /** Absent if the source gives no name, as in `name: makeName()`. */
  name?: string
  /** The name is certain at build time. If not, the component must be asked at run time. */
  settled: boolean
  /** An option such as `name` gives the name, so the file's name is not used. */
  named: boolean
}

export const UNKNOWN_BLOCK: BlockName = { settled: false, named: false }

const EXTENSION = /\.[^.]*$/
/** Nuxt's `Card.client.vue` and `Card.server.vue` are both `Card`. */
const RENDER_SIDE = /\.(?:client|server)$/
/** `.`, `..` and `C:` */
const NAMELESS_FOLDER = /^\.+$|:$/

/** `Card` for `Card.vue` and for `Card/index.vue`. */
export function nameFromPath(path: string): string | undefined {
  const [file, folder] = path.split(/[\\/]/).reverse()
  const name = file.replace(EXTENSION, '').replace(RENDER_SIDE, '')
  const isIndex = name.toLowerCase() === 'index'
  if (isIndex && folder && !NAMELESS_FOLDER.test(folder)) return folder
  return name || undefined
}

/** The text of an option's value: `''` if it is absent or falsy, and undefined if it is unknown. */
function textOfOption(option: Node | undefined, script: Script): string | undefined {
  if (!option) return ''
  const known = literal(constantValue(unwrap(option), script) ?? option)
  if (known && !known.value) return ''
  return typeof known?.value === 'string' ? known.value : undefined
}

/** @param defaultName Used if no option names the block. It comes from the file's name or Nuxt. */
export function readBlockName(
  script: Script,
  defaultName: string | undefined,
  settings: Settings,
): BlockName {
  const { incomplete, definitions, options } = script
  const areObjects = definitions.every(node => optionsObject(constantValue(node, script) ?? node))
  if (incomplete || !areObjects) return UNKNOWN_BLOCK

  const inherits = !!(options.get('mixins') ?? options.get('extends'))
  let settled = true
  for (const key of [settings.priorityBlockName, settings.blockName]) {
    const option = options.get(key)
    const name = textOfOption(option, script)
    if (name === undefined) return UNKNOWN_BLOCK
    const isCertain = options.isCertain(key) && (!!option || !inherits)
    settled &&= isCertain
    if (name) return { name, settled, named: isCertain }
  }
  return { name: defaultName ?? settings.fallbackBlockName, settled, named: false }
}
