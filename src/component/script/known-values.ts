import { memoize } from '../../source/memoize'
import type { Flows } from './flows'
import type { TypeScope } from './literal-types'
import { valuesOfProp } from './prop-values'
import type { Script } from './script'
import { type KnownValues, NO_KNOWN_VALUES, propReadBy, readProps } from './typed-props'

/**
 * @param mayBeAlias Whether a `v-for` or a slot of the template may declare a name.
 * @param imported Reads a file that the script imports.
 */
export function knownValuesOf(
  script: Script,
  flows: Flows,
  mayBeAlias: (name: string) => boolean,
  imported: TypeScope['imported'],
): KnownValues {
  const props = readProps(script, imported)
  if (!props.type && !props.runtime) return NO_KNOWN_VALUES

  const isHidden = (name: string): boolean => {
    const ownBindings = props.destructured.has(name) ? 1 : 0
    return (flows.get(name)?.length ?? 0) > ownBindings || mayBeAlias(name)
  }
  const valuesOf = memoize((name: string) =>
    valuesOfProp(name, props)?.filter(value => value !== undefined && value !== null),
  )
  return node => {
    const name = propReadBy(node, props, isHidden)
    return name === undefined ? undefined : valuesOf(name)
  }
}
