import type { ResolvedOptions } from '../options/resolve'
import { sourceOfFile } from '../project/sheets/sheet'
import type { Delimiters } from '../runtime/types'
import { isSameFile } from '../source/paths'
import { type Problem, problemKey } from '../source/problem'
import { readSourceFile, type SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { checkStyles } from '../style-check/engine'
import { analyseSfc, type Analysis } from './analyse-sfc'
import { misreading } from './misreading'
import { type Hooks, limitNotice, surroundingsOf } from './surroundings'

export function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  return new RegExp(`[\\w&}](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`).test(text)
}

/** What the checks of a sheet's users find in it. They read it as it is here, and not from disk. */
async function checkWithUsers(
  sheet: SourceFile,
  userPaths: string[],
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<{ problems: Problem[]; isOwnSheet: boolean }> {
  const read: Hooks['read'] = path => (isSameFile(path, sheet.path) ? sheet : hooks.read?.(path))

  const problems: Problem[] = []
  let isOwnSheet = false
  for (const path of userPaths.toSorted()) {
    const analysis = await analyseSfc(readSourceFile(path), options, { ...hooks, read })
    isOwnSheet ||= analysis.component!.externals.includes(sheet)
    problems.push(...analysis.problems.filter(({ range }) => range.file === sheet))
  }
  return { problems, isOwnSheet }
}

const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map(problem => [problemKey(problem), problem])).values(),
]

/** A sheet that SFCs have among their styles gets the reports that it gets with them. */
export async function analyseStylesheet(
  file: SourceFile,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Analysis> {
  const surroundings = surroundingsOf([file], options, hooks)
  const { otherFiles } = surroundings
  const alone = await checkStyles(file, [sourceOfFile(file)], undefined, surroundings, options)

  const isBemRule = (name: string): boolean => name.startsWith('bem/')
  const mayFindMore =
    !hooks.checkedSfcs &&
    options.rules.some(({ rule }) => isBemRule(rule.name)) &&
    (!!alone.block || mightHaveParts(file.text, options.settings))
  const usersMatter = mayFindMore || alone.problems.some(({ rule }) => isBemRule(rule))
  const users = usersMatter ? await otherFiles.usersOf(file, alone.block, hooks.checkedSfcs) : []

  const withUsers = await checkWithUsers(
    file,
    users.map(({ path }) => path),
    options,
    hooks,
  )
  if (withUsers.isOwnSheet) return { problems: distinct(withUsers.problems) }
  const notice = limitNotice(file, otherFiles, options)
  return {
    problems: distinct([...misreading(file), ...alone.problems, ...withUsers.problems, ...notice]),
  }
}
