// A compiled Vapor template has no `$options` and no `$root`, so we declare them for our helpers.
import type { MagicString } from 'magic-string'
import { addImport } from './module-format'

/** Matches the import of a function that only compiled Vapor templates use. */
const VAPOR_IMPORT =
  /\b(template|createPlainElement|create\w*Component\w*) as _\1\b[^}]*\} from ["']vue["']/

/** The start of the function that holds the template: `setup` in production, and else `render`. */
const TEMPLATE_FUNCTION = /(?:\bfunction (?:_sfc_)?render\(_ctx|\bsetup\(__props)[^)]*\)\s*\{/g
const FROM_CONTEXT = /\b_ctx\.(?=\$(?:options|root)\b)/g

const INSTANCE_OPTION = '__vueBemInstanceOption'

export const isVapor = (code: string): boolean => VAPOR_IMPORT.test(code)

/** Declares the `$options` and `$root` that the helpers `block` and `child` are given. */
export function declareInstanceNames(code: MagicString): void {
  // Read the options immediately. When a slot renders later, the current component is the child.
  const declaration = ` const $options = ${INSTANCE_OPTION}("type").value, $root = {};`
  for (const { 0: start, index } of code.original.matchAll(TEMPLATE_FUNCTION)) {
    code.appendLeft(index + start.length, declaration)
  }
  for (const { 0: context, index } of code.original.matchAll(FROM_CONTEXT)) {
    code.remove(index, index + context.length)
  }
  addImport(code, new Map([[INSTANCE_OPTION, 'useInstanceOption']]), 'vue')
}
