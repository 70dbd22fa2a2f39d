import { relative } from 'node:path'
import picomatch from 'picomatch'
import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { toPattern } from '../../../source/patterns'
import { toPosix } from '../../../source/text'
import { defineRule } from '../../define-rule'
import { converted, keys, namePatterns, regexp } from '../../schemas'

function toTest(pattern: string | RegExp): (path: string) => boolean {
  if (pattern === 'all') return () => true
  if (typeof pattern !== 'string' || /^\/.+\/[gimsuy]*$/.test(pattern))
    return path => toPattern(pattern).regexp.test(path)
  const name = pattern.replace(/^\.\//, '')
  // `a.css` is a piece of the path, but no piece of the name `data.css`.
  if (!/[*{]/.test(name)) return path => `/${path}`.includes(/^\w/.test(name) ? `/${name}` : name)
  return picomatch(name.includes('/') ? name : `**/${name}`, { dot: true })
}

const files = v.optional(
  converted(namePatterns, input => {
    const tests = toArray(input).map(toTest)
    return {
      list: toArray(input).join(', '),
      test: (path: string) => tests.some(test => test(path)),
    }
  }),
)

export default defineRule({
  name: 'css/properties-in-files',
  description: 'Allows or forbids properties, or some of their values, by file.',
  options: keys({
    properties: converted(
      v.record(
        v.string(),
        keys({ allowed: files, forbidden: files, valueRegex: v.optional(regexp) }),
      ),
      policies =>
        Object.entries(policies).map(([name, policy]) => ({
          ...policy,
          property: toPattern(name, 'i').regexp,
        })),
    ),
  }),
  messages: {
    forbidden: (what: string) => `"${what}" is forbidden in this file.`,
    notAllowed: (property: string, files: string) => `"${property}" is only allowed in ${files}.`,
    valueNotAllowed: (property: string, value: string, pattern: RegExp) =>
      `"${value}" is not allowed in "${property}", whose value must match ${pattern}.`,
  },
  check({ declarations, root, options, messages, report }) {
    for (const { property, value, range } of declarations) {
      for (const { allowed, forbidden, valueRegex } of options.properties.filter(policy =>
        policy.property.test(property),
      )) {
        const path = toPosix(relative(root, range.file.path))
        const matches = !valueRegex || valueRegex.test(value)
        if (matches && forbidden?.test(path))
          report(range, messages.forbidden(valueRegex ? `${property}: ${value}` : property))
        else if (allowed && !allowed.test(path))
          report(range, messages.notAllowed(property, allowed.list))
        else if (allowed && !matches)
          report(range, messages.valueNotAllowed(property, value, valueRegex))
      }
    }
  },
})
