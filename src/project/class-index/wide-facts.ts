// The keys of a file for an editor, which asks where a class is styled or named, and not only
// where it is written.
import { isSuffix, parseClassName } from '../../classes/class-name'
import { nameFromPath } from '../../component/script/block-name'
import type { Settings } from '../../runtime/types'
import { groupsOf, NO_FACTS, readFacts, type Scan, toList, wordsIn } from './facts'
import { INJECT_KEY, keyOf, sheetKey, styleKey, templateKey, userKey } from './keys'
import { scanParts } from './scan-classes'

const STYLE_SECTION = /<style(?:\s[^<>]{0,400})?>([^]*?)(?:<\/style|$)/g
const TEMPLATE_REQUEST = /<template\s[^<>]{0,200}?\bsrc\s*=\s*["']?([^"'\s>]+)/g
/** The `card` of `.card`, `#{$prefix}card`, `&-card`, `b(card)`, `'card'` and `$block: card`. */
const NAME_IN_STYLE = /(?:[.}&("']|[$@][\w-]{1,80}:\s?|=\s?)([\w\u0080-\uFFFF-]{1,200})/g
/** The group is the list of requests. */
const IMPORT = /@(?:use|forward|import|require)\s([^;\n]{1,2000})/g
const REQUEST = /[^\s"'(),]+/g
const MODULE_REQUEST = /\bfrom\s*["']([^"'\n]{1,300})/g
/** The `\b` of `/\bcard__title/`. */
const ESCAPE = /\\[a-z]/g
/** Tailwind's `[&_.card\_\_title]:flex`. */
const ESCAPED_UNDERSCORE = /\\{1,4}_/g
const TAG = /<([a-z][\w-]*)/gi

function styleKeysOf(path: string, styles: string[], settings: Settings): string[] {
  if (!styles.length) return []
  const names = new Set(
    styles.flatMap(style => [
      ...groupsOf(NAME_IN_STYLE, style),
      ...scanParts(style.replace(ESCAPED_UNDERSCORE, '_'), settings),
    ]),
  )
  const blocks = [...names]
    .filter(name => !isSuffix(name, settings))
    .map(name => parseClassName(name, settings).block)
  const lists = styles.flatMap(style => groupsOf(IMPORT, style))
  return [
    ...[...blocks, nameFromPath(path) ?? ''].map(keyOf).map(styleKey),
    ...lists.flatMap(list => list.match(REQUEST) ?? []).map(sheetKey),
  ]
}

export const readWideFacts: Scan = (path, text, kind, options, nuxtNameOf) => {
  const { settings, directiveName } = options
  if (kind === 'sheet') return { ...NO_FACTS, keys: toList(styleKeysOf(path, [text], settings)) }

  const { keys } = readFacts(path, text, kind, options, nuxtNameOf)
  if (keys === NO_FACTS.keys) return NO_FACTS
  const unescaped = text.replace(ESCAPE, ' ').replace(ESCAPED_UNDERSCORE, '_')
  // `querySelector('.card__title')` names a class, and writes none.
  const named = [...scanParts(unescaped, settings)].map(
    name => parseClassName(name, settings).block,
  )
  const allKeys = [...wordsIn(keys), ...named.map(keyOf)]
  const modules = groupsOf(MODULE_REQUEST, text).map(request => nameFromPath(request) ?? '')
  const tags = groupsOf(TAG, text)
  allKeys.push(...[...modules, ...tags].map(userKey))
  if (text.includes('inject')) allKeys.push(INJECT_KEY)
  if (kind === 'markdown' && text.includes(directiveName))
    allKeys.push(keyOf(nameFromPath(path) ?? ''))
  if (kind === 'sfc') {
    allKeys.push(...styleKeysOf(path, groupsOf(STYLE_SECTION, text), settings))
    allKeys.push(...groupsOf(TEMPLATE_REQUEST, text).map(templateKey))
    // vue-simple-bem's `:self` sets the modifiers of a child's block.
    if (text.includes(`${directiveName}:self`)) allKeys.push(...tags.map(keyOf))
  }
  return { ...NO_FACTS, keys: toList(allKeys) }
}
