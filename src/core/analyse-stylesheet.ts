import { ProjectFiles } from '../project/project-files'
import { possibleUsers, usersAmong } from '../project/sheet-users'
import type { Delimiters } from '../runtime/types'
import { type Problem, problemKey } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { checkStyles } from '../style-check/engine'
import { analyseSfc, type Analysis, type CheckContext, withTexts } from './analyse-sfc'
import { misreading } from './misreading'

export function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  return new RegExp(`[\\w&}](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`).test(text)
}

/** The real paths of the SFCs that have a sheet among their styles, and that are still unchecked. */
async function uncheckedUsers(
  sheet: SourceFile,
  block: string | undefined,
  { view, options, checkedSfcs }: CheckContext,
): Promise<string[]> {
  const sheetPath = view.locate(sheet.path)
  if (!sheetPath) return []
  const files = ProjectFiles.around(view, sheetPath)
  const { direct, indirect } = possibleUsers(files, sheetPath, block, options.settings)
  const unchecked = [...direct, ...indirect].filter(path => !checkedSfcs?.has(path))
  return (await usersAmong(view, unchecked, sheetPath)).map(({ path }) => path)
}

/** Checks the SFCs that use a sheet, and keeps the problems in the sheet. They see the given text. */
async function checkWithUsers(
  sheet: SourceFile,
  userPaths: string[],
  context: CheckContext,
): Promise<{ problems: Problem[]; isOwnSheet: boolean }> {
  const withSheet = withTexts(context, [sheet])
  const problems: Problem[] = []
  let isOwnSheet = false
  for (const user of userPaths.flatMap(path => context.view.read(path) ?? [])) {
    const analysis = await analyseSfc(user, withSheet)
    isOwnSheet ||= analysis.component!.externals.includes(sheet)
    problems.push(...analysis.problems.filter(({ range }) => range.file === sheet))
  }
  return { problems, isOwnSheet }
}

const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map(problem => [problemKey(problem), problem])).values(),
]

/** Checks a stylesheet. If SFCs use it, it gets the same reports as in the checks of those SFCs. */
export async function analyseStylesheet(
  file: SourceFile,
  context: CheckContext,
): Promise<Analysis> {
  const { options, view, checkedSfcs } = context
  if (context.isPartlyChecked) {
    const others = await uncheckedUsers(file, undefined, context)
    return { problems: distinct((await checkWithUsers(file, others, context)).problems) }
  }
  const alone = await checkStyles(file, undefined, view, options)

  const isBemRule = (name: string): boolean => name.startsWith('bem/')
  const mayFindMore =
    !checkedSfcs &&
    options.rules.some(({ rule }) => isBemRule(rule.name)) &&
    (!!alone.block || mightHaveParts(file.text, options.settings))
  const usersMatter = mayFindMore || alone.problems.some(({ rule }) => isBemRule(rule))
  const users = usersMatter ? await uncheckedUsers(file, alone.block, context) : []

  const withUsers = await checkWithUsers(file, users, context)
  if (withUsers.isOwnSheet) return { problems: distinct(withUsers.problems) }
  return { problems: distinct([...misreading(file), ...alone.problems, ...withUsers.problems]) }
}
