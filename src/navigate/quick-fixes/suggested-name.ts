// Quick fixes for a typo. If a selector and a template disagree, either of them can be changed.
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

/** Fixing `card__titel` also fixes `card__titel--big`. */
function editsOf(refs: ClassRef[], from: string, to: string): Edit[] {
  const change = changeBetween(from, to)
  const misspelt = refs.filter(ref => ref.name === from || partsOf(ref).base === from)
  return byPlace(misspelt.flatMap(ref => respell(ref, change) ?? []))
}

/** A fix with no edits is left out, as when the typo is in the block of `v-bem:title`. */
async function classFixes(
  { range }: Problem,
  { written, meant, place }: Suggestion,
  reader: Reader,
  checkedPath: string,
): Promise<QuickFix[]> {
  const { sources } = await reader.inFile(checkedPath)
  const { refs } = await reader.stylesIn([...new Set([...sources, range.file.path])])
  const inStyles = refs.filter(ref => ref.range.file.path === range.file.path)
  if (!inStyles.some(ref => isSelector(ref) && ref.name === written)) return []

  const isSheet = (await reader.model(checkedPath))?.kind === 'sheet'
  const owners = isSheet ? reader.ownersOf(checkedPath) : []
  const users = [...new Set([...sources, ...owners, ...(place ? [place.file.path] : [])])]
  const edits = editsOf(await reader.usesIn(users), meant, written)
  const paths = new Set(edits.map(edit => edit.range.file.path))
  const isHere = paths.size === 1 && paths.has(range.file.path)
  const where = isHere ? 'the template' : [...paths].map(path => basename(path)).join(', ')
  return [
    { title: `Change the selector to ".${meant}"`, edits: editsOf(inStyles, written, meant) },
    { title: `Change "${meant}" to "${written}" in ${where}`, edits },
  ].filter(fix => fix.edits.length)
}

/** @param checkedPath The file whose check found the problem. */
export async function suggestedNames(
  problem: Problem,
  reader: Reader,
  checkedPath: string,
): Promise<QuickFix[]> {
  const { suggestion, range } = problem
  if (!suggestion) return []
  if (problem.rule === 'bem/no-unknown-class') {
    const { refs } = await reader.inFile(range.file.path)
    const written = refs.filter(ref => !isSelector(ref))
    const edits = editsOf(written, suggestion.written, suggestion.meant)
    return edits.length ? [{ title: `Change to "${suggestion.meant}"`, edits }] : []
  }
  if (suggestion.isClass) return classFixes(problem, suggestion, reader, checkedPath)
  // In Sass's `font: { wieght: 1 }`, the range has only the end of the property's name.
  if (textOf(range).toLowerCase() !== suggestion.written.toLowerCase()) return []
  return [{ title: `Change to "${suggestion.meant}"`, edits: [{ range, text: suggestion.meant }] }]
}
