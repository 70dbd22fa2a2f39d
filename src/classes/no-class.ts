// The one list of what looks like a class and is none. It holds for every file, with or without a
// parser, and for the rules and the editor alike.
import type { Node } from '@babel/types'
import {
  calledName,
  isCall,
  isMember,
  keyOf,
  lastName,
  literalText,
} from '../component/script/javascript'
import { blank } from '../stylesheet/syntaxes/statement'
import type { Role } from './class-ref'

/** `markup` is HTML or a language that makes it, and `data` is JSON, YAML and their like. */
export type TextKind = 'markup' | 'pug' | 'markdown' | 'data'

/** The attributes that identify an element, or link to something. */
const TEST_AND_ARIA = 'data-(?:test|cy|qa)[\\w-]*|aria-[\\w-]+'
const ID_ATTRIBUTES = `key|id|for|ref|name|slot|href|src|${TEST_AND_ARIA}`
const ID_ATTRIBUTE = new RegExp(`^(?:${ID_ATTRIBUTES})$`)
/** As the key of an object, `id` or `name` may well hold a class. These do not. */
const ID_KEY = new RegExp(`^(?:${TEST_AND_ARIA})$`)
/** The text before a word in the value of such an attribute, in a selector too. */
const BEFORE_ID = new RegExp(
  `(?<!\\b(?:const|let|var))[\\s[(]:?(?:(?:${ID_ATTRIBUTES})=|(?:${TEST_AND_ARIA}) ?= ?)` +
    "(?:[\"']['`]?[\\w :-]*)?$",
)
/** In data, the text after a key. */
const AFTER_KEY = /^["']?\s*:(?!\w)/

/** The first argument of these functions is a module, an id, an event, a message or a storage key. */
const TAKES_ID =
  /^(?:require|useTemplateRef|defineEmits|provide|inject|\$?(?:emit|t|tc|te)|(?:get|set|remove)Item|\w+By(?:Test)?Id)$/
/** The keys of these objects are refs, slots and the classes of CSS Modules. */
const HAS_IDS = new Set(['$refs', '$slots', '$style', 'styles'])

/** These signs start an id, a variable or a part of a path. */
const OTHER_SIGNS = new Set('#$@%/')
const FILE_EXTENSION = /^\.(?:png|jpe?g|gif|svg|webp|avif|vue|[jt]s|json|s?css)\b/
const CONTEXT_LENGTH = 120

/** A `<style>` with content that starts a line or follows a tag, and so is not quoted in prose. */
const STYLE_START = /<style(?<=(?:^|>)[ \t]{0,40}<style)(?:\s[^<>]{0,400})?(?<!\/)>/gm
/** The start and the end of a comment, in HTML, in scripts and in the servers' templates. */
const COMMENTS: [start: RegExp, end: string][] = [
  [/<!--/g, '-->'],
  // The spaces tell a comment from the `/*` of `accept="image/*"`.
  [/\/\*(?<![^\s{]..)[\s*]/g, '*/'],
  [/\{#[\s-]/g, '#}'],
  [/\{\{!?--/g, '--}}'],
  [/<%(?:#|--)/g, '%>'],
  [/@\*\s/g, '*@'],
  [/\{%-?\s*comment\b/g, 'endcomment'],
]
/** A whole line, with Haml's `-#`, or the end of a line after a statement. */
const LINE_COMMENT = /^[ \t]*(?:\/\/|-#).*|(?<=[;)] )\/\/ .*/gm
const DATA_COMMENT = /^[ \t]*(?:#|\/\/).*/gm
/** Other fenced code counts, as a documentation site renders its demos from it. */
const FENCED_STYLE_START = /^```(?:css|s[ac]ss|less|styl|postcss)/gm
const INLINE_CODE = /(?<![`"'=])`[^`\n]+`/g

export const isIdAttribute = (prop: string): boolean => ID_ATTRIBUTE.test(prop)

/** The part of a node whose strings are no classes: the path of an import, or the key of `$t()`. */
export function idWithin(node: Node): Node | undefined {
  if (node.type === 'ImportDeclaration') return node
  if (node.type === 'ObjectProperty') return ID_KEY.test(keyOf(node) ?? '') ? node : undefined
  if (isCall(node) && calledName(node) === 'setAttribute') {
    const [name, value] = node.arguments
    return name && isIdAttribute(literalText(name) ?? '') ? value : undefined
  }
  if (isCall(node)) return TAKES_ID.test(calledName(node)) ? node.arguments[0] : undefined
  return isMember(node) && HAS_IDS.has(lastName(node.object) ?? '') ? node : undefined
}

export const textBefore = (text: string, offset: number): string =>
  text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset)

/** Whether a word is the value of an `id`, a `key` or their like. */
export const isIdAt = (text: string, start: number): boolean =>
  BEFORE_ID.test(textBefore(text, start))

/** What a word does by the text around it. Gives nothing if it is no class at all. */
export function roleAt(
  text: string,
  start: number,
  end: number,
  kind: TextKind = 'markup',
): Role | undefined {
  if (OTHER_SIGNS.has(text[start - 1]) || isIdAt(text, start)) return undefined
  const after = text.slice(end, end + CONTEXT_LENGTH)
  if (kind === 'data' && AFTER_KEY.test(after)) return undefined
  // `.card__title` is a selector, except in Pug and in Markdown's `{.card__title}`.
  const isSelector = text[start - 1] === '.' && kind !== 'pug' && kind !== 'markdown'
  if (text[start - 1] === '.' && !isSelector) return 'writes'
  if (FILE_EXTENSION.test(after)) return undefined
  return isSelector ? 'names' : 'writes'
}

/** Turns the text from each match of `start` to the next `end` into spaces. */
function blankBetween(text: string, start: RegExp, end: string): string {
  let kept = ''
  for (const { 0: opening, index } of text.matchAll(start)) {
    if (index < kept.length) continue
    const endAt = text.indexOf(end, index + opening.length - 1)
    if (endAt < 0) break
    kept += text.slice(kept.length, index) + ' '.repeat(endAt + end.length - index)
  }
  return kept + text.slice(kept.length)
}

export const withoutStyles = (markup: string): string =>
  blankBetween(markup, STYLE_START, '</style')

/** Turns styles and comments into spaces, as they put no class on the page. */
export function withoutComments(text: string, kind: TextKind = 'markup'): string {
  if (kind === 'data') return text.replace(DATA_COMMENT, blank)
  const markup =
    kind === 'markdown'
      ? blankBetween(text, FENCED_STYLE_START, '```').replace(INLINE_CODE, blank)
      : text
  let code = withoutStyles(markup)
  for (const [start, end] of COMMENTS) code = blankBetween(code, start, end)
  return code.replace(LINE_COMMENT, blank)
}
