import { extname } from 'node:path'
import type { ReadHooks } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import { realPathOf } from '../project/class-index/class-index'
import type { Delimiters } from '../runtime/types'
import { type Problem, problemKey } from '../source/problem'
import { readSourceFile, type SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { escapeRegExp } from '../source/text'
import { checkStyles } from '../style-check/engine'
import { analyseSfc, type Analysis } from './analyse-sfc'
import { limitNotice, otherFilesOf } from './surroundings'

export interface SheetHooks extends ReadHooks {
  /** The host has checked the SFCs around this sheet, and none has it as its `<style src>`. */
  seemsUnused?: boolean
}

/** `card.module.css` */
const CSS_MODULE_FILE = /\.module\.\w+$/

function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  return new RegExp(`[\\w&}](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`).test(text)
}

/** What the checks of its users find in a sheet. They read it as it is here, and not from disk. */
async function checkWithUsers(
  sheet: SourceFile,
  userPaths: string[],
  options: ResolvedOptions,
  hooks: ReadHooks,
): Promise<Problem[]> {
  const sheetPath = realPathOf(sheet.path)
  const read: ReadHooks['read'] = path =>
    realPathOf(path) === sheetPath ? sheet : hooks.read?.(path)

  const found = new Map<string, Problem>()
  for (const path of userPaths.toSorted()) {
    const { problems } = await analyseSfc(readSourceFile(path), options, { ...hooks, read })
    for (const problem of problems) {
      if (problem.range.file === sheet) found.set(problemKey(problem), problem)
    }
  }
  return [...found.values()]
}

/** A sheet that SFCs have as their `<style src>` gets the reports that it gets with them. */
export async function analyseStylesheet(
  file: SourceFile,
  options: ResolvedOptions,
  { seemsUnused, ...hooks }: SheetHooks,
): Promise<Analysis> {
  const style: StyleSource = {
    range: file.range(0, file.text.length),
    lang: extname(file.path).slice(1),
    scoped: false,
    module: CSS_MODULE_FILE.test(file.path),
  }
  const otherFiles = otherFilesOf([file], options, hooks)
  const alone = await checkStyles(file, [style], undefined, otherFiles, options)

  const isBemRule = (name: string): boolean => name.startsWith('bem/')
  const mayFindMore =
    !seemsUnused &&
    options.rules.some(({ rule }) => isBemRule(rule.name)) &&
    mightHaveParts(file.text, options.settings)
  const usersMatter = mayFindMore || alone.some(({ rule }) => isBemRule(rule))
  const userPaths = usersMatter ? (await otherFiles.usersOf(file)).map(({ path }) => path) : []

  if (userPaths.length) return { problems: await checkWithUsers(file, userPaths, options, hooks) }
  return { problems: [...alone, ...limitNotice(file, otherFiles, options)] }
}
