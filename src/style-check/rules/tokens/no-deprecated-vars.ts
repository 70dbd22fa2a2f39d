import * as v from 'valibot'
import { toArray } from '../../../source/lists'
import { replacement } from '../../../stylesheet/edits'
import { variablesIn } from '../../../stylesheet/values/variable-uses'
import { defineRule } from '../../define-rule'
import { keys, strings } from '../../schemas'

const successors = v.record(v.string(), v.nullable(strings))

export default defineRule({
  name: 'tokens/no-deprecated-vars',
  description: 'Finds retired tokens, and names what replaces them.',
  fixable: true,
  options: keys({
    variables: v.optional(successors, {}),
    files: v.optional(strings, []),
    prefix: v.optional(v.string(), '--color-'),
  }),
  messages: {
    deprecated: (name: string, replacements: string[]) =>
      `"${name}" is deprecated${replacements.length ? `. Use ${replacements.map(other => `"${other}"`).join(' or ')}` : ', and nothing replaces it'}.`,
  },
  check({ declarations, project, options: { variables, files, prefix }, messages, report }) {
    /** A token's path, such as `text.primaryInverse`, stands for `--color-text-primary-inverse`. */
    const toName = (key: string): string =>
      /^(?:--|[$@])/.test(key)
        ? key
        : prefix + key.replace(/(?<=[a-z])(?=[A-Z])|\./g, '-').toLowerCase()
    const listed = project.index(
      { globs: files, option: 'check.rules.tokens/no-deprecated-vars.files' },
      {
        key: `deprecated ${prefix}`,
        read: ({ text }) =>
          Object.entries(v.parse(successors, JSON.parse(text.replace(/^\uFEFF/, '')))),
        merge: all => new Map([...all.values()].flat().map(([key, value]) => [toName(key), value])),
      },
    )
    const given = new Map(Object.entries(variables).map(([key, value]) => [toName(key), value]))

    for (const declaration of declarations) {
      for (const { name, range } of variablesIn(declaration)) {
        if (!given.has(name) && !listed.has(name)) continue
        const names = toArray((given.has(name) ? given : listed).get(name) ?? []).map(toName)
        // Two spellings of a path may give one name.
        if (names.includes(name)) continue
        // `var($a)` is no variable, so only one of the same kind can take the place.
        const isSafe =
          names.length === 1 && names[0][0] === name[0] && names[0] !== declaration.property
        report(
          range,
          messages.deprecated(name, names),
          isSafe ? replacement(declaration, range, names[0]) : undefined,
        )
      }
    }
  },
})
