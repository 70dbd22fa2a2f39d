// Quick tests on a file's text, so that we do not parse files that cannot use BEM. They may be true
// too often, but are never false by mistake.
import { escapeRegExp } from '../../source/text'

/** What a project calls our directive, our composable and the method of our mixin. */
export interface OwnNames {
  directiveName: string
  composableName: string
  settings: { methodName: string }
}

const EXTERNAL_TEMPLATE = /<template\s[^<>]*\bsrc\s*=/
const PUG_TEMPLATE = /<template\s[^<>]*\blang=["']?(?:pug|jade)/
const PUG_INCLUDE = /\b(?:include|extends?)[ :]/

export function mightHaveDirective(text: string, { directiveName }: OwnNames): boolean {
  if (text.includes(directiveName) || EXTERNAL_TEMPLATE.test(text)) return true
  return PUG_TEMPLATE.test(text) && PUG_INCLUDE.test(text)
}

export function mightCallBem(text: string, options: OwnNames): boolean {
  if (text.includes('useBem') || text.includes(options.composableName)) return true
  const methodCall = new RegExp(`(?<![\\w$-])${escapeRegExp(options.settings.methodName)}\\s*\\(`)
  return methodCall.test(text)
}

export function mightUseBem(text: string, options: OwnNames): boolean {
  return mightHaveDirective(text, options) || mightCallBem(text, options)
}

/** The names after each `v-bem-block:` of a text. */
export function declaredBlockNames(text: string, directiveName: string): string[] {
  const head = `${directiveName}-block:`
  if (!text.includes(head)) return []
  const declaration = new RegExp(`${escapeRegExp(head)}([^\\s"'=<>/.,()]+)`, 'g')
  return Array.from(text.matchAll(declaration), ([, name]) => name)
}
