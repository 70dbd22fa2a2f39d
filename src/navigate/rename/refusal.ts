import { basename } from 'node:path'
import { type ClassRef, isInStyle } from '../../classes/class-ref'
import type { SourceFile } from '../../source/source-file'
import { shown } from '../cursor'
import type { RenameTarget } from './target'

/** Its message tells the user why a rename is not made. */
export class Refusal extends Error {}

/** `Card.vue:12` */
export const placeOf = ({ file, start }: { file: SourceFile; start: number }): string =>
  `${basename(file.path)}:${file.position(start).line}`

export function builtRefusal(ref: ClassRef, { className }: RenameTarget): Refusal {
  const how = isInStyle(ref) ? 'from a variable, a loop, a mixin or several pieces' : 'at run time'
  return new Refusal(
    `"${shown(className)}" may be built ${how} at ${placeOf(ref.range)}, where it cannot be renamed.`,
  )
}
