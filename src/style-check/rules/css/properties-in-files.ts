import picomatch from 'picomatch'
import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { pathFrom } from '../../../source/paths'
import { type NamePattern, toPattern } from '../../../source/patterns'
import { defineRule } from '../../define-rule'
import { converted, keys, type NamePatterns, namePatterns, regexp } from '../../schemas'

/** `'/^src/i'`. */
const REGEXP_IN_STRING = /^\/.+\/[gimsuy]*$/
const GLOB_SYNTAX = /[*{]/

export interface FileList {
  /** As the user gave it, for messages. */
  text: string
  /** Takes a path from the project's root. */
  includes: (path: string) => boolean
}

const fileList = v.optional(converted(namePatterns, toFileList))
/** Where a property may be used. `valueRegex` narrows that to some of its values. */
const policy = keys({ allowed: fileList, forbidden: fileList, valueRegex: v.optional(regexp) })
const policies = converted(v.record(v.string(), policy), byName =>
  Object.entries(byName).map(([name, given]) => ({ ...given, pattern: toPattern(name, 'i') })),
)

export default defineRule({
  name: 'css/properties-in-files',
  description: 'Allows or forbids properties, or some of their values, by file.',
  options: keys({ properties: policies }),
  messages: {
    forbidden: (what: string) => `"${what}" is forbidden in this file.`,
    notAllowed: (property: string, files: string) => `"${property}" is only allowed in ${files}.`,
    valueNotAllowed: (property: string, value: string, pattern: RegExp) =>
      `"${value}" is not allowed in "${property}", whose value must match ${pattern}.`,
  },
  check({ declarations, root, options, messages, report }) {
    for (const { property, value, range } of declarations) {
      for (const { pattern, allowed, forbidden, valueRegex } of options.properties) {
        if (!pattern.regexp.test(property)) continue
        const path = pathFrom(root, range.file.path)
        const valueMatches = !valueRegex || valueRegex.test(value)
        if (valueMatches && forbidden?.includes(path)) {
          report(range, messages.forbidden(valueRegex ? `${property}: ${value}` : property))
        } else if (allowed && !allowed.includes(path)) {
          report(range, messages.notAllowed(property, allowed.text))
        } else if (allowed && !valueMatches) {
          report(range, messages.valueNotAllowed(property, value, valueRegex))
        }
      }
    }
  },
})

function toFileList(input: NamePatterns): FileList {
  const files = toArray(input)
  const tests = files.map(toPathTest)
  return { text: files.join(', '), includes: path => tests.some(test => test(path)) }
}

/** The user names files by `'all'`, a regular expression, a glob or a piece of their path. */
function toPathTest(pattern: NamePattern): FileList['includes'] {
  if (pattern === 'all') return () => true
  if (typeof pattern !== 'string' || REGEXP_IN_STRING.test(pattern)) {
    return path => toPattern(pattern).regexp.test(path)
  }

  const name = pattern.replace(/^\.\//, '')
  if (GLOB_SYNTAX.test(name)) {
    const glob = name.includes('/') ? name : `**/${name}`
    return picomatch(glob, { dot: true })
  }

  // The slash keeps `a.css` from matching `data.css`.
  const piece = /^\w/.test(name) ? `/${name}` : name
  return path => `/${path}`.includes(piece)
}
