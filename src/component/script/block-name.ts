import type { Node } from '@babel/types'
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

export function nameFromPath(path: string): string | undefined {
  const [file, folder] = path.split(/[\\/]/).reverse()
  const name = file.replace(/\.[^.]*$/, '').replace(/\.(?:client|server)$/, '')
  return (
    (name.toLowerCase() === 'index' && folder && !/^\.+$|:$/.test(folder) ? folder : name) ||
    undefined
  )
}

interface Option {
  /** `''` when it is absent or falsy, and `undefined` when it is unknown. */
  value: string | undefined
  /** Code that we cannot see may set it. */
  overridable: boolean
}

function valueOf(wrapped: Node, script: Script): string | undefined {
  const node = unwrap(wrapped)
  const known = literal((node.type === 'Identifier' && script.bindings.get(node.name)) || node)
  if (known && !known.value) return ''
  return typeof known?.value === 'string' ? known.value : undefined
}

function readOption(name: string, script: Script): Option {
  let option: Option | undefined
  let inherits = false
  for (const definition of script.definitions) {
    const direct = optionsObject(definition)
    // Options that pass through a variable may be changed on the way.
    const variable =
      definition.type === 'Identifier' ? script.bindings.get(definition.name) : undefined
    const object = direct ?? (variable && optionsObject(variable))
    if (!object) return { value: undefined, overridable: true }
    for (const property of object.properties) {
      const key = property.type === 'SpreadElement' ? undefined : keyOf(property)
      if (key === undefined) option = { value: option ? option.value : '', overridable: true }
      else if (key === name)
        option = {
          value: property.type === 'ObjectProperty' ? valueOf(property.value, script) : undefined,
          overridable: false,
        }
      else if (key === 'mixins' || key === 'extends') inherits = true
    }
    if (!direct) option = { value: option ? option.value : '', overridable: true }
  }
  return option ?? { value: '', overridable: inherits }
}

export function readBlockName(
  script: Script,
  fileName: string | undefined,
  settings: Settings,
): BlockName {
  if (script.incomplete) return { settled: false, named: false }
  let settled = true
  for (const key of [settings.priorityBlockName, settings.blockName]) {
    const { value, overridable } = readOption(key, script)
    if (value === undefined) return { settled: false, named: false }
    settled &&= !overridable
    if (value) return { name: value, settled, named: !overridable }
  }
  return { name: fileName ?? settings.fallbackBlockName, settled, named: false }
}
