import type { Node } from 'postcss'

export interface Span {
  start: number
  end: number
}

/** A statement of any style language. Offsets count from the start of the style's text. */
export interface Statement extends Span {
  type: 'rule' | 'at-rule' | 'declaration'
  /** An at-rule's name, or a property. */
  name: string
  nameSpan: Span
  /** The selector, the parameters or the value. */
  head: Span
  children?: Statement[]
  /** PostCSS's node, where PostCSS read the language. */
  node?: Node
}

/** Reads text whose comments are blanked. What it throws has the `line` and `column` of the fault. */
export type Parse = (text: string) => Statement[]

export type Language = 'css' | 'scss' | 'sass' | 'less' | 'stylus'

const LANGUAGES = new Map<string, Language>(
  Object.entries({
    css: 'css',
    pcss: 'css',
    postcss: 'css',
    scss: 'scss',
    sass: 'sass',
    less: 'less',
    styl: 'stylus',
    stylus: 'stylus',
  } as const),
)

export const STYLE_EXTENSIONS: string[] = [...LANGUAGES.keys()]

export const languageOf = (lang: string): Language | undefined => LANGUAGES.get(lang.toLowerCase())

export function trimmed(text: string, start: number, end: number): Span {
  while (end > start && /[\s;]/.test(text[end - 1]) && text[end - 2] !== '\\') end--
  while (start < end && /\s/.test(text[start])) start++
  return { start, end }
}
