import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Declaration as PostcssDeclaration, Root } from 'postcss'
import { type Edit, messageOf } from '../../source/problem'
import type { Declaration } from '../../stylesheet/model'

/** stylelint-declaration-strict-value passes these flags to an `autoFixFunc`, so we do too. */
const ALL_INVALID = { validVar: false, validFunc: false, validValue: false, validKeyword: false }

/** In a shorthand, the longhand that has the raw value. */
interface Longhand {
  longhandProp: string
  longhandValue: string
}

/** The user's `autoFixFunc`. It returns the new value or sets it on the node. */
export type AutoFix = (
  node: PostcssDeclaration,
  validation: typeof ALL_INVALID & Partial<Longhand>,
  root: Root,
  config: object,
) => unknown

interface FixResult {
  fix?: Edit
  /** Why there is no fix: the message of what the user's function threw. */
  reason?: string
}

/** The option is the function itself, or the path of a module that exports it. */
export function loadAutoFix(
  option: AutoFix | string | null | undefined,
  root: string,
): AutoFix | undefined {
  if (typeof option !== 'string') return option ?? undefined
  // `createRequire` resolves from a file, which need not exist.
  const loadFromRoot = createRequire(join(root, 'x'))
  const loaded = loadFromRoot(option)
  return loaded?.default ?? loaded
}

export function runAutoFix(
  autoFix: AutoFix,
  declaration: Declaration,
  longhand: Longhand | undefined,
  config: object,
): FixResult {
  const { property, value, important, valueRange, node } = declaration
  const postcss = require('postcss')
  // The user's function may change its node, while other rules still read the original.
  const copy = postcss.decl({ prop: property, value, important })
  Object.assign(copy, { parent: node?.parent, source: node?.source })
  let reason: string | undefined
  try {
    const returned = autoFix(
      copy,
      { ...ALL_INVALID, ...longhand },
      node?.root() ?? postcss.root(),
      config,
    )
    if (returned && typeof returned === 'string') copy.value = returned
  } catch (error) {
    if (error) reason = messageOf(error)
  }
  if (copy.value === value) return { reason }
  return { fix: { range: valueRange, text: String(copy.value) } }
}
