import { analyse } from '../core/analyse'
import type { Analysis, CheckContext } from '../core/analyse-sfc'
import { fixFile } from '../core/fix/fix-file'
import { readSavedFile } from '../source/disk'
import { identityOf } from '../source/paths'
import { messageOf, type Problem } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { toGapLine, type GapLine } from './not-checked'
import { isWritable, replaceFile } from './write'

export interface FileResult {
  problems: Problem[]
  suppressed: Problem[]
  /** The paths of the files that the SFC loads through `src`, which were checked with it. */
  externals: string[]
  /** Those of them that have rules for other components too, which were left out. */
  partlyChecked?: string[]
  gaps: GapLine[]
  /** How many files `--fix` replaced. Fixes may also reach the file of a `<style src>`. */
  written: number
}

function toResult(
  { component, problems, suppressed = [], partlyChecked, gaps = [] }: Analysis,
  written: number = 0,
): FileResult {
  const externals = component?.externals.map(({ path }) => path) ?? []
  return { problems, suppressed, externals, partlyChecked, gaps: gaps.map(toGapLine), written }
}

export function fileProblem(path: string, message: string): Problem {
  const range = new SourceFile(path, '').range(0, 0)
  return { rule: 'vue-bem/file', severity: 'error', message, range }
}

/** One error for each read-only file that has fixes waiting. */
function readOnlyProblems(problems: Problem[]): Problem[] {
  const paths = problems.filter(({ fix }) => fix).map(({ range }) => range.file.path)
  return [...new Set(paths)]
    .filter(path => !isWritable(path))
    .map(path => fileProblem(path, 'The file is read-only, so it was not fixed.'))
}

async function fixOnDisk(file: SourceFile, context: CheckContext): Promise<FileResult> {
  const fixed = await fixFile(file, context, isWritable)
  const { problems, outputs, originals } = fixed
  const remaining = [...problems, ...readOnlyProblems(problems)]
  for (const [path, output] of outputs) {
    try {
      replaceFile(output, originals.get(path)!)
      context.view.workspace.changed([identityOf(path)])
    } catch (error) {
      // `remaining` describes the fixed text, which was not saved. So check the file again.
      const unfixed = await analyse(file, context)
      const failure = fileProblem(path, `The file was not fixed: ${messageOf(error)}`)
      return toResult({ ...unfixed, problems: [...unfixed.problems, failure] })
    }
  }
  return toResult({ ...fixed, problems: remaining }, outputs.size)
}

/** Checks one file on disk. A failure to read or write it is one of its problems. */
export async function checkFile(
  path: string,
  fix: boolean,
  context: CheckContext,
): Promise<FileResult> {
  let file: SourceFile
  try {
    // If the view cannot read the file, read it directly to get the system's error.
    file = context.view.read(path) ?? readSavedFile(path)
  } catch (error) {
    const failure = fileProblem(path, `The file cannot be read: ${messageOf(error)}`)
    return toResult({ problems: [failure] })
  }
  if (fix) return fixOnDisk(file, context)
  // No file may be changed here, so this only finds out which problems have a safe fix.
  return toResult(await fixFile(file, context, () => false))
}
