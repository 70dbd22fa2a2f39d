// The two ways to mend a name that is a typo away from another: here, or there.
import { basename } from 'node:path'
import { type ClassRef, isSelector, partsOf } from '../../classes/class-ref'
import type { Edit, Problem, Suggestion } from '../../source/problem'
import { textOf } from '../../source/source-file'
import { byPlace } from '../cursor'
import type { Reader } from '../reader'
import { changeBetween, respell } from '../respell'

export interface QuickFix {
  title: string
  edits: Edit[]
}

/** The modifiers of a misspelt element are the same mistake, and are mended with it. */
function editsOf(refs: ClassRef[], from: string, to: string): Edit[] {
  const change = changeBetween(from, to)
  const misspelt = refs.filter(ref => ref.name === from || partsOf(ref).base === from)
  return byPlace(misspelt.flatMap(ref => respell(ref, change) ?? []))
}

/** `&__title` cannot be mended by itself where its parent has the typo, and nor can a block. */
async function classFixes(
  { range }: Problem,
  { written, meant }: Suggestion,
  reader: Reader,
  checkedPath: string,
): Promise<QuickFix[]> {
  const { homes } = await reader.around(checkedPath)
  const inStyles = (await reader.stylesIn(homes)).filter(
    ref => ref.range.file.path === range.file.path,
  )
  const reported = inStyles.find(ref => isSelector(ref) && ref.name === written)
  if (!reported) return []
  const fixes = [
    { title: `Change the selector to ".${meant}"`, edits: editsOf(inStyles, written, meant) },
  ]

  const isSheet = (await reader.model(checkedPath))?.kind === 'sheet'
  const users = isSheet ? [...homes, ...reader.ownersOf(checkedPath)] : homes
  const edits = editsOf(await reader.usesIn(users), meant, written)
  const paths = new Set(edits.map(edit => edit.range.file.path))
  const isHere = paths.size === 1 && paths.has(range.file.path)
  const where = isHere ? 'the template' : [...paths].map(path => basename(path)).join(', ')
  fixes.push({ title: `Change "${meant}" to "${written}" in ${where}`, edits })
  return fixes.filter(fix => fix.edits.length)
}

/** @param checkedPath The file whose check found the problem. */
export async function suggestedNames(
  problem: Problem,
  reader: Reader,
  checkedPath: string,
): Promise<QuickFix[]> {
  const { suggestion, range } = problem
  if (!suggestion) return []
  if (suggestion.isClass) return classFixes(problem, suggestion, reader, checkedPath)
  // A nested property is only the end of its name.
  if (textOf(range).toLowerCase() !== suggestion.written.toLowerCase()) return []
  return [{ title: `Change to "${suggestion.meant}"`, edits: [{ range, text: suggestion.meant }] }]
}
