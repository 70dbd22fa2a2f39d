import picomatch from 'picomatch'
import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { pathFrom } from '../../../source/paths'
import { type NamePattern, toPattern } from '../../../source/patterns'
import type { Declaration } from '../../../stylesheet/model'
import { defineRule, type RuleContext } from '../../define-rule'
import { converted, keys, type NamePatterns, namePatterns, regexp } from '../../schemas'

/** `'/^src/i'`. */
const REGEXP_IN_STRING = /^\/.+\/[gimsuy]*$/
const GLOB_SYNTAX = /[*{]/

/** Takes a path from the project's root. */
type PathTest = (path: string) => boolean

interface FileList {
  /** As the user gave it, for messages. */
  text: string
  includes: PathTest
}

/** Where some properties may stand. */
export interface Policy {
  property: RegExp
  allowed?: FileList
  forbidden?: FileList
  /** Narrows what is allowed or forbidden to some values. */
  valueRegex?: RegExp
}

const fileList = v.optional(converted(namePatterns, toFileList))
const policyEntries = keys({
  allowed: fileList,
  forbidden: fileList,
  valueRegex: v.optional(regexp),
})
const schema = keys({ properties: converted(v.record(v.string(), policyEntries), toPolicies) })

const MESSAGES = {
  forbidden: (what: string) => `"${what}" is forbidden in this file.`,
  notAllowed: (property: string, files: string) => `"${property}" is only allowed in ${files}.`,
  valueNotAllowed: (property: string, value: string, pattern: RegExp) =>
    `"${value}" is not allowed in "${property}", whose value must match ${pattern}.`,
}

type Context = RuleContext<v.InferOutput<typeof schema>, typeof MESSAGES>

export default defineRule({
  name: 'css/properties-in-files',
  description: 'Allows or forbids properties, or some of their values, by file.',
  options: schema,
  messages: MESSAGES,
  check(context) {
    for (const declaration of context.declarations) {
      for (const policy of context.options.properties) {
        if (policy.property.test(declaration.property)) applyPolicy(policy, declaration, context)
      }
    }
  },
})

function applyPolicy(
  { allowed, forbidden, valueRegex }: Policy,
  { property, value, range }: Declaration,
  { root, messages, report }: Context,
): void {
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

function toPolicies(byProperty: Record<string, Omit<Policy, 'property'>>): Policy[] {
  return Object.entries(byProperty).map(([name, policy]) => ({
    ...policy,
    property: toPattern(name, 'i').regexp,
  }))
}

function toFileList(input: NamePatterns): FileList {
  const files = toArray(input)
  const tests = files.map(toPathTest)
  return { text: files.join(', '), includes: path => tests.some(test => test(path)) }
}

/** The user names files by `'all'`, a regular expression, a glob or a piece of their path. */
function toPathTest(pattern: NamePattern): PathTest {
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
