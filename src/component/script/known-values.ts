import { memoize } from '../../source/memoize'
import { valuesOfComputed } from './computed-values'
import { constantText, type Flows, variableName } from './flows'
import { lastName } from './javascript'
import type { TypeScope } from './literal-types'
import { scriptOffers } from './own-names'
import { valuesOfProp } from './prop-values'
import type { Script } from './script'
import { type KnownValues, propReadBy, readProps } from './typed-props'

/**
 * Knows the values of props and computed properties that list them, and of constant strings.
 *
 * @param mayBeAlias Whether a `v-for` or a slot of the template may declare a name.
 * @param imported Reads a file that the script imports.
 */
export function knownValuesOf(
  script: Script,
  flows: Flows,
  mayBeAlias: (name: string) => boolean,
  imported: TypeScope['imported'],
  ignoresValidators?: boolean,
): KnownValues {
  const props = readProps(script, imported)
  const isHidden = (name: string): boolean => {
    const ownBindings = props.destructured.has(name) ? 1 : 0
    return (flows.get(name)?.length ?? 0) > ownBindings || mayBeAlias(name)
  }
  const valuesOf = memoize((name: string) =>
    valuesOfProp(name, props, ignoresValidators)?.filter(
      value => value !== undefined && value !== null,
    ),
  )
  const computedValues = memoize((name: string | undefined) =>
    name === undefined || mayBeAlias(name) ? undefined : valuesOfComputed(name, script, flows),
  )
  // Without `<script setup>`, a template sees the prop of that name, and not the constant.
  const isOtherInTemplate = (name: string): boolean =>
    !script.hasSetup && scriptOffers(script, name)
  return node => {
    const isConstant = node.type === 'Identifier' && script.bindings.get(node.name)
    const text = isConstant ? constantText(node.name, flows) : undefined
    if (text !== undefined && !isOtherInTemplate(lastName(node)!)) return [text]
    const computed = computedValues(variableName(node))
    if (computed) return computed
    if (!props.type && !props.runtime) return undefined
    const name = propReadBy(node, props, isHidden)
    return name === undefined ? undefined : valuesOf(name)
  }
}
