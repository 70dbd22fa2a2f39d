import type { Node, ObjectExpression } from '@babel/types'
import type { Settings } from '../../runtime/types'
import { keyOf, literal, unwrap } from './javascript'
import { optionsObject, type Script } from './script'

export interface BlockName {
  /** Absent when the source does not even suggest a name. */
  name?: string
  /** The source settles it. Otherwise it has to be read from the component at run time. */
  settled: boolean
  /** A component option gives it, so the file's name plays no part. */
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

/** What the source says of one component option, such as `name`. */
interface Option {
  /** `''` when it is absent or falsy, and `undefined` when it is unknown. */
  value: string | undefined
  /** Code that we cannot see may set it. */
  overridable: boolean
}

const overridable = (option: Option | undefined): Option => ({
  value: option ? option.value : '',
  overridable: true,
})

/** The initial value of a top-level constant. */
function constantValue(node: Node, script: Script): Node | undefined {
  return node.type === 'Identifier' ? script.bindings.get(node.name) : undefined
}

function optionValue(wrapped: Node, script: Script): Option['value'] {
  const node = unwrap(wrapped)
  const known = literal(constantValue(node, script) ?? node)
  if (known && !known.value) return ''
  return typeof known?.value === 'string' ? known.value : undefined
}

/** What the option is after the properties of `object`, given what it was before them. */
function applyProperties(
  object: ObjectExpression,
  name: string,
  before: Option | undefined,
  script: Script,
): Option | undefined {
  let option = before
  for (const property of object.properties) {
    const key = property.type === 'SpreadElement' ? undefined : keyOf(property)
    if (key === undefined) {
      // A spread or a computed key may be the option.
      option = overridable(option)
    } else if (key === name) {
      const isMethod = property.type !== 'ObjectProperty'
      const value = isMethod ? undefined : optionValue(property.value, script)
      option = { value, overridable: false }
    }
  }
  return option
}

function inheritsOptions({ properties }: ObjectExpression): boolean {
  return properties
    .filter(property => property.type !== 'SpreadElement')
    .map(keyOf)
    .some(key => key === 'mixins' || key === 'extends')
}

function readOption(name: string, script: Script): Option {
  let option: Option | undefined
  let inherits = false
  for (const definition of script.definitions) {
    const constant = constantValue(definition, script)
    const object = optionsObject(constant ?? definition)
    if (!object) return { value: undefined, overridable: true }

    option = applyProperties(object, name, option, script)
    inherits ||= inheritsOptions(object)
    // Options that pass through a variable may be changed on the way.
    if (constant) option = overridable(option)
  }
  return option ?? { value: '', overridable: inherits }
}

/** @param defaultName The name that the file, or the host, gives a component that has none. */
export function readBlockName(
  script: Script,
  defaultName: string | undefined,
  settings: Settings,
): BlockName {
  if (script.incomplete) return UNKNOWN_BLOCK
  let settled = true
  for (const key of [settings.priorityBlockName, settings.blockName]) {
    const option = readOption(key, script)
    if (option.value === undefined) return UNKNOWN_BLOCK
    settled &&= !option.overridable
    if (option.value) return { name: option.value, settled, named: !option.overridable }
  }
  return { name: defaultName ?? settings.fallbackBlockName, settled, named: false }
}
