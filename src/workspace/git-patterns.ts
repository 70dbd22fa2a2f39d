// The patterns of a `.gitignore`, as regular expressions. git compares bytes, so that `?` does not
// match `é`. Patterns and paths are therefore strings with one character for each byte.
import { escapeRegExp } from '../source/text'

export interface GitPattern {
  /** Matches a path relative to the folder of the `.gitignore`. */
  regexp: RegExp
  isNegated: boolean
  isForFolders: boolean
}

const BYTE_ORDER_MARK = /^\xEF\xBB\xBF/
const LINE_END = /\r?(?:\n|$)/
/** An escaped character, which is group 1, or the spaces at the end of a line. */
const ESCAPE_OR_TRAILING_SPACES = /(\\.)| +$/gs
const NON_ASCII = /\P{ASCII}/u
const NEVER = '(?!)'

/** `[:digit:]`, `a-z` or `a`, within brackets. */
const SET_MEMBER = /\[:(?<name>[^\]]*):\]|\\?(?<from>.)(?:-(?!\])\\?(?<to>.))?/gs

const NAMED_SETS = new Map([
  ['alnum', 'a-zA-Z0-9'],
  ['alpha', 'a-zA-Z'],
  ['blank', ' \\t'],
  ['cntrl', '\\x00-\\x1f\\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@\\[-`{-~'],
  ['space', ' \\t\\n\\r'],
  ['upper', 'A-Z'],
  ['xdigit', '0-9a-fA-F'],
])

const TOKEN = new RegExp(
  [
    String.raw`(?<anyFolders>(?<=^|/)\*{2,}/)`,
    String.raw`(?<anyPath>(?<=^|/)\*{2,}$)`,
    String.raw`(?<anyName>\*+)`,
    // The first member of a set may be `]`, so `[!]` is not closed.
    String.raw`\[(?<not>[!^]|(?![!^]))(?<members>(?:\]|(?!\]))(?:\[:[^\]]*:\]|\\.|[^\\\]])*)\]`,
    String.raw`\\(?<escaped>.)`,
    '.',
  ].join('|'),
  'gs',
)

export const toBytes = (path: string): string =>
  NON_ASCII.test(path) ? Buffer.from(path).toString('latin1') : path

const hexEscape = (byte: string): string => `\\x${Buffer.from(byte, 'latin1').toString('hex')}`

/** Absent for a named set that does not exist. */
function translateMember({ groups }: RegExpMatchArray): string | undefined {
  const { name, from, to } = groups!
  if (name !== undefined) return NAMED_SETS.get(name)
  return to && to > from ? `${hexEscape(from)}-${hexEscape(to)}` : hexEscape(from)
}

function translateSet(members: string, isNegated: boolean): string {
  const translated = [...members.matchAll(SET_MEMBER)].map(translateMember)
  if (translated.includes(undefined)) return NEVER
  return `(?!/)[${isNegated ? '^' : ''}${translated.join('')}]`
}

function translateToken({ 0: text, groups }: RegExpMatchArray): string {
  const { anyFolders, anyPath, anyName, not, members, escaped } = groups!
  if (anyFolders) return '(?:.*/)?'
  if (anyPath) return '.*'
  if (anyName) return '[^/]*'
  if (members) return translateSet(members, !!not)
  if (escaped) return escapeRegExp(escaped)
  if (text === '?') return '[^/]'
  const isUnfinished = text === '[' || text === '\\'
  return isUnfinished ? NEVER : escapeRegExp(text)
}

function toPattern(line: string, ignoresCase: boolean): GitPattern {
  const isNegated = line.startsWith('!')
  const isForFolders = line.endsWith('/')
  const glob = line.slice(isNegated ? 1 : 0, isForFolders ? -1 : undefined)
  // Without a slash, a pattern is for a name at any depth.
  const start = glob.includes('/') ? '^' : '(?:^|/)'
  const tokens = [...glob.slice(glob.startsWith('/') ? 1 : 0).matchAll(TOKEN)]
  const source = `${start}${tokens.map(translateToken).join('')}$`
  return { regexp: new RegExp(source, ignoresCase ? 'si' : 's'), isNegated, isForFolders }
}

export function readGitPatterns(bytes: Buffer, ignoresCase: boolean): GitPattern[] {
  return bytes
    .toString('latin1')
    .replace(BYTE_ORDER_MARK, '')
    .split(LINE_END)
    .map(line => line.replace(ESCAPE_OR_TRAILING_SPACES, '$1'))
    .filter(line => line && !line.startsWith('#'))
    .map(line => toPattern(line, ignoresCase))
}
