import type { ClassSource } from '../project/class-source'
import { ProjectFiles } from '../project/project-files'
import { possibleUsers, usersAmong } from '../project/sheet-users'
import { sheetOfSource, sourceOfFile, type Sheet } from '../project/sheets/sheet'
import { mayBeOwnSheet, possibleBlocks } from '../project/styles/own-sheets'
import type { Delimiters } from '../runtime/types'
import type { Gap } from '../source/gap'
import { problemKey, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { checkStyles } from '../style-check/engine'
import { COMMENT_RULE } from '../style-check/useless-comments'
import { analyseSfc, withTexts, type Analysis, type CheckContext } from './analyse-sfc'
import { misreading } from './misreading'

export function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  return new RegExp(`[\\w&}](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`).test(text)
}

/** Whether a component may have a sheet as its own: as a `<style src>`, or for its block. */
function mayOwn(
  { sfc, uses }: ClassSource,
  sheet: Sheet,
  { view, options }: CheckContext,
): boolean {
  const sheetPath = view.locate(sheet.file.path)
  const isSrc = sfc?.styles.some(({ range }) => view.locate(range.file.path) === sheetPath)
  return isSrc || mayBeOwnSheet(sheet, possibleBlocks(uses, options.settings), options.settings)
}

/** The real paths of the SFCs that may have a sheet as their own, and that are still unchecked. */
async function uncheckedOwners(
  file: SourceFile,
  block: string | undefined,
  context: CheckContext,
): Promise<string[]> {
  const { view, options, checkedSfcs } = context
  const sheetPath = view.locate(file.path)
  const sheet = sheetOfSource(sourceOfFile(file))
  if (!sheetPath || !sheet) return []

  const files = ProjectFiles.around(view.inner(), sheetPath)
  const { direct, indirect } = possibleUsers(files, sheetPath, block, options.settings)
  const unchecked = [...direct, ...indirect].filter(path => !checkedSfcs?.has(path))
  const users = await usersAmong(files.view, unchecked, sheetPath)
  return users.filter(user => mayOwn(user, sheet, context)).map(({ path }) => path)
}

/**
 * Checks the SFCs that may own a sheet, and keeps what they find in the sheet. They see the given
 * text. Gives nothing if none of them owns it.
 */
async function checkWithOwners(
  sheet: SourceFile,
  block: string | undefined,
  context: CheckContext,
): Promise<Analysis | undefined> {
  const withSheet = withTexts(context, [sheet])
  const analyses: Analysis[] = []
  for (const path of await uncheckedOwners(sheet, block, context)) {
    const owner = context.view.read(path)
    const analysis = owner && (await analyseSfc(owner, withSheet))
    if (analysis?.component!.externals.includes(sheet)) analyses.push(analysis)
  }
  if (!analyses.length) return undefined

  const isInSheet = ({ range }: Problem | Gap): boolean => range.file === sheet
  return {
    problems: distinct(analyses.flatMap(({ problems }) => problems.filter(isInSheet))),
    gaps: analyses.flatMap(({ gaps = [] }) => gaps.filter(isInSheet)),
  }
}

const distinct = (problems: Problem[]): Problem[] => [
  ...new Map(problems.map(problem => [problemKey(problem), problem])).values(),
]

/** Checks a stylesheet. If it is some SFCs' own, it gets the same reports as in their checks. */
export async function analyseStylesheet(
  file: SourceFile,
  context: CheckContext,
): Promise<Analysis> {
  const { options, view, checkedSfcs, isPartlyChecked } = context
  if (isPartlyChecked) return (await checkWithOwners(file, undefined, context)) ?? { problems: [] }

  const { problems, gaps, block } = await checkStyles(file, undefined, view, options)
  const isBemRule = (name: string): boolean => name.startsWith('bem/') || name === COMMENT_RULE
  const mayFindMore =
    !checkedSfcs &&
    // In a build, each component checks its own sheets.
    !view.host.isBuild &&
    options.rules.some(({ rule }) => isBemRule(rule.name)) &&
    (!!block || mightHaveParts(file.text, options.settings))
  const ownersMatter =
    mayFindMore || gaps.length > 0 || problems.some(({ rule }) => isBemRule(rule))

  const misread = options.scope === 'all' || problems.length ? misreading(file) : []
  const withOwners = ownersMatter ? await checkWithOwners(file, block, context) : undefined
  return withOwners ?? { problems: distinct([...misread, ...problems]), gaps }
}
