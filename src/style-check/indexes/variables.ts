import { extname, resolve } from 'node:path'
import * as v from 'valibot'
import type { SourceFile } from '../../source/source-file'
import { isExact, UNKNOWN } from '../../source/unknown'
import { variableKey } from '../../stylesheet/selectors/variables'
import { blankComments } from '../../stylesheet/syntaxes/comments'
import { languageOf, STYLE_EXTENSIONS } from '../../stylesheet/syntaxes/syntax'
import type { RuleContext } from '../define-rule'
import { strings } from '../schemas'

/** Custom properties, and the variables of Sass and Less. An interpolation may be part of a custom property's name. */
const VARIABLE =
  /(?<![\w-])--(?:[\p{L}\p{N}_-]|[#@$]\{[^{}]*\})+|\$[\p{L}_-][\p{L}\p{N}_-]*|@\{?[\p{L}_][\p{L}\p{N}_-]*/gu

interface Facts {
  declared: Set<string>
  used: Set<string>
}

function codeOf({ path, text }: SourceFile): string {
  const language = languageOf(extname(path).slice(1))
  if (language) return blankComments(text, language).text
  return text.replace(
    /<!--[^]*?(?:-->|$)|(<style\b[^<>]*>)([^]*?)(?=<\/style|$)/g,
    (_, tag?: string, style?: string) =>
      tag
        ? blankComments(style!, languageOf(/lang=["']?(\w+)/.exec(tag)?.[1] ?? 'css') ?? 'css').text
        : '',
  )
}

/** Reads text and not a tree, as it has to serve scripts and templates too, and thousands of files. */
function read(file: SourceFile, pattern: RegExp): Facts {
  const facts: Facts = { declared: new Set(), used: new Set() }
  const scan = (code: string): void => {
    for (const { 0: written, index } of code.matchAll(pattern)) {
      const name = variableKey(written.replace(/[#@$]\{[^{}]*\}/g, UNKNOWN).replace('@{', '@'))
      const before = code.slice(Math.max(0, index - 20), index)
      const after = code.slice(index + written.length, index + written.length + 20)
      // A script declares with `{ '--a': 1 }` and `setProperty('--a', 1)`, or with a name that it builds: `'--a-' + size`.
      const declares =
        /^["'`]?\]?\s*:/.test(after) || /(?:@property\s+|setProperty\(\s*["'`])$/.test(before)
      if (/^-["']\s*\+/.test(written.slice(-1) + after)) facts.declared.add(name + UNKNOWN)
      facts[declares ? 'declared' : 'used'].add(name)
      if (!isExact(name)) scan(written.slice(2))
    }
  }
  scan(codeOf(file))
  return facts
}

/** For each name, the files that have it. */
type Places = Map<string, Set<string>>

export interface Variables {
  /** Some of the names are only partly known. */
  declared: () => string[]
  has: (kind: keyof Facts, name: string) => boolean
}

export const variableOptions = {
  files: v.optional(strings),
  verbose: v.optional(v.boolean(), false),
}

/** The variables of a project. The files being checked count as they are now, whatever the disk holds. */
export function projectVariables(
  { project, file, styles, options }: RuleContext<{ files?: string[]; verbose: boolean }, any>,
  rule: string,
  custom?: RegExp,
): Variables {
  const files = options.files
    ? { globs: options.files, option: `check.rules.${rule}.files` }
    : { globs: [`**/*.{vue,${STYLE_EXTENSIONS.join(',')}}`] }
  const current = [...new Set([file, ...styles.map(style => style.range.file)])]
  const pattern = custom ? new RegExp(custom.source, `${custom.flags}g`) : VARIABLE
  const places = project.index(files, {
    key: `variables ${pattern}`,
    read: other => read(other, pattern),
    merge(all) {
      const result: Record<keyof Facts, Places> = { declared: new Map(), used: new Map() }
      for (const [path, facts] of all) {
        for (const kind of ['declared', 'used'] as const)
          for (const name of facts[kind])
            result[kind].set(name, (result[kind].get(name) ?? new Set<string>()).add(path))
      }
      if (options.verbose)
        console.warn(
          `[unplugin-vue-bem] ${rule}: ${all.size} files declare ${result.declared.size} variables and use ${result.used.size}`,
        )
      return result
    },
  })
  const paths = current.map(({ path }) => resolve(path))
  const own = current.map(other => read(other, pattern))
  const has = (kind: keyof Facts, name: string): boolean => {
    const found = places[kind].get(variableKey(name))
    return (
      own.some(facts => facts[kind].has(variableKey(name))) ||
      (!!found && (found.size > paths.length || [...found].some(path => !paths.includes(path))))
    )
  }
  return {
    has,
    declared: () =>
      [...places.declared.keys(), ...own.flatMap(facts => [...facts.declared])].filter(name =>
        has('declared', name),
      ),
  }
}
