import * as v from 'valibot'
import type { Project } from '../../../project/project'
import type { Edit } from '../../../source/problem'
import type { SourceFile } from '../../../source/source-file'
import { replacement } from '../../../stylesheet/edits'
import type { Declaration } from '../../../stylesheet/model'
import { type VariableInValue, variablesIn } from '../../../stylesheet/values/variable-uses'
import { defineRule } from '../../define-rule'
import { keys, strings } from '../../schemas'

/** `--a`, `$a` or `@a`, as opposed to a token's path. */
const VARIABLE_NAME = /^(?:--|[$@])/
/** A dot, or the position before a capital letter, as in `primaryInverse`. */
const WORD_BREAK_IN_PATH = /(?<=[a-z])(?=[A-Z])|\./g
const BYTE_ORDER_MARK = /^\uFEFF/

const successorsByToken = v.record(v.string(), v.nullable(strings))

/** The user's table of deprecated tokens and their replacements. Both may be names or paths. */
type RetiredTokens = v.InferOutput<typeof successorsByToken>

/** Maps a deprecated variable's name to its replacements, which may be names or paths. */
type Successors = Map<string, string[]>

export default defineRule({
  name: 'tokens/no-deprecated-vars',
  description: 'Finds retired tokens, and names what replaces them.',
  fixable: true,
  fixPromise: 'other values',
  options: keys({
    variables: v.optional(successorsByToken, {}),
    files: v.optional(strings, []),
    prefix: v.optional(v.string(), '--color-'),
  }),
  messages: {
    deprecated: (name: string, replacements: string[]) => {
      if (!replacements.length) return `"${name}" is deprecated, and nothing replaces it.`
      const choices = replacements.map(other => `"${other}"`).join(' or ')
      return `"${name}" is deprecated. Use ${choices}.`
    },
  },
  check({ declarations, project, options: { variables, files, prefix }, messages, report }) {
    const fromFiles = successorsInFiles(project, files, prefix)
    const fromOptions = toSuccessors([variables], prefix)

    for (const declaration of declarations) {
      for (const variable of variablesIn(declaration)) {
        const { name, range } = variable
        const tokens = fromOptions.get(name) ?? fromFiles.get(name)
        if (!tokens) continue
        const names = tokens.map(token => toName(token, prefix))
        // `text.primaryInverse` and its replacement `text.primary.inverse` are the same variable.
        if (names.includes(name)) continue
        report(range, messages.deprecated(name, names), fixFor(variable, names, declaration))
      }
    }
  },
})

function successorsInFiles(project: Project, globs: string[], prefix: string): Successors {
  return project.index(
    { globs, option: 'check.rules.tokens/no-deprecated-vars.files' },
    {
      key: `deprecated ${prefix}`,
      read: readRetiredTokens,
      merge: byFile => toSuccessors([...byFile.values()], prefix),
    },
  )
}

function readRetiredTokens({ text }: SourceFile): RetiredTokens {
  return v.parse(successorsByToken, JSON.parse(text.replace(BYTE_ORDER_MARK, '')))
}

function toSuccessors(lists: RetiredTokens[], prefix: string): Successors {
  const entries = lists.flatMap(list => Object.entries(list))
  return new Map(entries.map(([token, successors]) => [toName(token, prefix), successors ?? []]))
}

/** A token's path, such as `text.primaryInverse`, stands for `--color-text-primary-inverse`. */
function toName(token: string, prefix: string): string {
  if (VARIABLE_NAME.test(token)) return token
  return prefix + token.replace(WORD_BREAK_IN_PATH, '-').toLowerCase()
}

function fixFor(
  { name, range }: VariableInValue,
  successors: string[],
  declaration: Declaration,
): Edit | undefined {
  if (successors.length !== 1) return undefined
  const [successor] = successors
  // `var(--a)` must not become `var($a)`, so the two have to start with the same sign.
  if (successor[0] !== name[0]) return undefined
  // `--new: var(--old)` must not become `--new: var(--new)`.
  if (successor === declaration.property) return undefined
  return replacement(declaration, range, successor)
}
