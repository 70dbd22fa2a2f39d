import { escapeRegExp } from '../../source/text'
import type { ComponentSettings } from './settings'

/** Tests on a file's text, which spare us parsing the files that have nothing to do with us. They may say yes too often. */
export const mightHaveDirective = (text: string, { directiveName }: ComponentSettings): boolean =>
  text.includes(directiveName) || /<template\s[^<>]*\bsrc\s*=/.test(text)

export const mightCallBem = (
  text: string,
  { composableName, settings }: ComponentSettings,
): boolean =>
  text.includes('useBem') ||
  text.includes(composableName) ||
  new RegExp(`(?<![\\w$-])${escapeRegExp(settings.methodName)}\\s*\\(`).test(text)
