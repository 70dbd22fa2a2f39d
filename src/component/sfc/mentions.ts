// Tests on a file's text, which spare us parsing the files that have nothing to do with us. They
// may say yes too often, and never say no by mistake.
import { escapeRegExp } from '../../source/text'
import type { ComponentSettings } from './settings'

const EXTERNAL_TEMPLATE = /<template\s[^<>]*\bsrc\s*=/
const PUG_TEMPLATE = /<template\s[^<>]*\blang=["']?(?:pug|jade)/
const PUG_INCLUDE = /\b(?:include|extends?)[ :]/

export function mightHaveDirective(text: string, { directiveName }: ComponentSettings): boolean {
  if (text.includes(directiveName) || EXTERNAL_TEMPLATE.test(text)) return true
  return PUG_TEMPLATE.test(text) && PUG_INCLUDE.test(text)
}

export function mightCallBem(text: string, options: ComponentSettings): boolean {
  if (text.includes('useBem') || text.includes(options.composableName)) return true
  const methodCall = new RegExp(`(?<![\\w$-])${escapeRegExp(options.settings.methodName)}\\s*\\(`)
  return methodCall.test(text)
}

export function mightUseBem(text: string, options: ComponentSettings): boolean {
  return mightHaveDirective(text, options) || mightCallBem(text, options)
}
