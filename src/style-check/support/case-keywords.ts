import type { Pattern } from '../../source/patterns'

// The contents of RegExp character classes. They cover all alphabets, not only Latin.
const CAPITAL = String.raw`\p{Lu}`
const NON_CAPITAL = String.raw`\p{Ll}\p{Lo}\p{Lm}\p{M}`
const NON_CAPITAL_OR_DIGIT = String.raw`${NON_CAPITAL}\d`

/** Words without capitals, joined by a separator: `user-card`. */
function separatedWords(firstCharacter: string, separator: string): string {
  const firstWord = `[${firstCharacter}][${NON_CAPITAL_OR_DIGIT}]*`
  return `${firstWord}(?:${separator}[${NON_CAPITAL_OR_DIGIT}]+)*`
}

/** Letters and digits with nothing between them: `userCard`. */
function joinedWords(firstCharacter: string): string {
  return String.raw`[${firstCharacter}][\p{L}\p{M}\d]*`
}

/** Lets digits come before a name, or stand alone: `2Columns`, `2`. */
function withLeadingDigits(name: string): string {
  return String.raw`(?:\d+|\d*${name})`
}

const SOURCES = {
  KEBAB_CASE: separatedWords(NON_CAPITAL, '-'),
  KEBAB_CASE_NUMERIC: separatedWords(NON_CAPITAL_OR_DIGIT, '-'),
  SNAKE_CASE: separatedWords(NON_CAPITAL, '_'),
  SNAKE_CASE_NUMERIC: separatedWords(NON_CAPITAL_OR_DIGIT, '_'),
  PASCAL_CASE: joinedWords(CAPITAL),
  PASCAL_CASE_NUMERIC: withLeadingDigits(joinedWords(CAPITAL)),
  CAMEL_CASE: joinedWords(NON_CAPITAL),
  CAMEL_CASE_NUMERIC: withLeadingDigits(joinedWords(NON_CAPITAL)),
}

/** The patterns that an option can give by a keyword, such as `KEBAB_CASE`. */
export const CASE_KEYWORDS: ReadonlyMap<string, Pattern> = new Map(
  Object.entries(SOURCES).map(([keyword, source]) => [
    keyword,
    { source: keyword, regexp: new RegExp(`^${source}$`, 'u') },
  ]),
)
