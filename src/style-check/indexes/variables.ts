import { resolve } from 'node:path'
import * as v from 'valibot'
import type { FileSet } from '../../project/project'
import { variableKey } from '../../stylesheet/selectors/variables'
import { STYLE_EXTENSIONS } from '../../stylesheet/syntaxes/syntax'
import type { RuleContext } from '../define-rule'
import { strings } from '../schemas'
import { ANY_VARIABLE, type FileVariables, scanVariables } from './scan-variables'

export const variableOptions = {
  files: v.optional(strings),
  verbose: v.optional(v.boolean(), false),
}

type VariablesContext = RuleContext<{ files?: string[]; verbose: boolean }, any>

export interface Variables {
  isDeclared: (name: string) => boolean
  isUsed: (name: string) => boolean
  /** Some of the names are only partly known. */
  declaredNames: () => string[]
}

/** `declared` or `used`. */
type VariableRole = keyof FileVariables

/** For each variable, the paths of the files that declare it and of those that use it. */
type VariableIndex = Record<VariableRole, Map<string, Set<string>>>

interface VariableSources {
  onDisk: VariableIndex
  /** The files being checked count as they are now, whatever the disk holds. */
  checked: FileVariables[]
  checkedPaths: string[]
}

/** @param customPattern What a variable looks like, in place of those of CSS, Sass and Less. */
export function projectVariables(
  context: VariablesContext,
  ruleName: string,
  customPattern?: RegExp,
): Variables {
  const pattern = customPattern
    ? new RegExp(customPattern.source, `${customPattern.flags}g`)
    : ANY_VARIABLE
  const styleFiles = context.styles.map(style => style.range.file)
  const checkedFiles = [...new Set([context.file, ...styleFiles])]
  const sources: VariableSources = {
    onDisk: indexVariables(context, ruleName, pattern),
    checked: checkedFiles.map(file => scanVariables(file, pattern)),
    checkedPaths: checkedFiles.map(({ path }) => resolve(path)),
  }
  return {
    isDeclared: name => occursAs('declared', name, sources),
    isUsed: name => occursAs('used', name, sources),
    declaredNames: () => declaredNamesIn(sources),
  }
}

function indexVariables(
  { project, options }: VariablesContext,
  ruleName: string,
  pattern: RegExp,
): VariableIndex {
  return project.index(filesToIndex(options.files, ruleName), {
    key: `variables ${pattern} ${options.verbose && ruleName}`,
    read: file => scanVariables(file, pattern),
    merge(byPath) {
      const index = mergeVariables(byPath)
      if (options.verbose) logIndex(index, byPath.size, ruleName)
      return index
    },
  })
}

function filesToIndex(globs: string[] | undefined, ruleName: string): FileSet {
  if (globs) return { globs, option: `check.rules.${ruleName}.files` }
  return { globs: [`**/*.{vue,${STYLE_EXTENSIONS.join(',')}}`] }
}

function mergeVariables(byPath: Map<string, FileVariables>): VariableIndex {
  const index: VariableIndex = { declared: new Map(), used: new Map() }
  for (const [path, { declared, used }] of byPath) {
    for (const name of declared) addPath(index.declared, name, path)
    for (const name of used) addPath(index.used, name, path)
  }
  return index
}

function addPath(pathsByName: Map<string, Set<string>>, name: string, path: string): void {
  const paths = pathsByName.get(name)
  if (paths) paths.add(path)
  else pathsByName.set(name, new Set([path]))
}

function logIndex({ declared, used }: VariableIndex, fileCount: number, ruleName: string): void {
  const counts = `${fileCount} files declare ${declared.size} variables and use ${used.size}`
  console.warn(`[unplugin-vue-bem] ${ruleName}: ${counts}`)
}

function occursAs(
  role: VariableRole,
  name: string,
  { onDisk, checked, checkedPaths }: VariableSources,
): boolean {
  const key = variableKey(name)
  if (checked.some(variables => variables[role].has(key))) return true

  // What the disk holds of a checked file may be out of date, so only other files count.
  for (const path of onDisk[role].get(key) ?? []) {
    if (!checkedPaths.includes(path)) return true
  }
  return false
}

function declaredNamesIn(sources: VariableSources): string[] {
  const inChecked = sources.checked.flatMap(({ declared }) => [...declared])
  const names = [...sources.onDisk.declared.keys(), ...inChecked]
  return names.filter(name => occursAs('declared', name, sources))
}
