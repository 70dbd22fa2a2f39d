import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Declaration as PostcssDeclaration, Root } from 'postcss'
import { type Edit, messageOf } from '../../source/problem'
import type { Declaration } from '../../stylesheet/model'

/** What stylelint-declaration-strict-value tells an `autoFixFunc` about a value. */
export interface Validation {
  validVar: boolean
  validFunc: boolean
  validValue: boolean
  validKeyword: boolean
  longhandProp?: string
  longhandValue?: string
}

/** The user's `autoFixFunc`. It returns the new value or sets it on the node. */
export type AutoFix = (
  node: PostcssDeclaration,
  validation: Validation,
  root: Root,
  config: object,
) => unknown

export interface FixRequest {
  declaration: Declaration
  /** The declaration's property, or the longhand of it that holds the raw value. */
  property: string
  /** The raw part of the declaration's value. */
  value: string
}

export interface FixResult {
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

export function runAutoFix(autoFix: AutoFix, request: FixRequest, config: object): FixResult {
  const { value, valueRange, node } = request.declaration
  const copy = copyNode(request.declaration)
  let reason: string | undefined
  try {
    const root = node?.root() ?? require('postcss').root()
    const returned = autoFix(copy, validationOf(request), root, config)
    if (returned && typeof returned === 'string') copy.value = returned
  } catch (error) {
    if (error) reason = messageOf(error)
  }
  if (copy.value === value) return { reason }
  return { fix: { range: valueRange, text: String(copy.value) } }
}

/** The user's function may change its node, while other rules still read the original. */
function copyNode({ property, value, important, node }: Declaration): PostcssDeclaration {
  const copy = require('postcss').decl({ prop: property, value, important })
  return Object.assign(copy, { parent: node?.parent, source: node?.source })
}

function validationOf({ declaration, property, value }: FixRequest): Validation {
  const failed = { validVar: false, validFunc: false, validValue: false, validKeyword: false }
  if (property === declaration.property) return failed
  return { ...failed, longhandProp: property, longhandValue: value }
}
