import { basename } from 'node:path'
import { type ClassRef, isInStyle } from '../../classes/class-ref'
import { isWithin, pathFrom } from '../../source/paths'
import type { SourceFile } from '../../source/source-file'
import { shown } from '../cursor'
import type { RenameTarget } from './target'

/** Its message tells the user why a rename is not made. */
export class Refusal extends Error {}

/** `src/Card.vue:12`. An editor may run us in any folder, and then gets the file's name alone. */
export function placeOf({ file, start }: { file: SourceFile; start: number }): string {
  const path = isWithin(file.path, process.cwd()) ? pathFrom('.', file.path) : basename(file.path)
  return `${path}:${file.position(start).line}`
}

export function builtRefusal(ref: ClassRef, { className }: RenameTarget): Refusal {
  if (ref.transition) {
    return new Refusal(
      `Vue makes classes from the name of the transition "${ref.transition}" at ${placeOf(ref.range)}. ` +
        'Change that name and its selectors by hand.',
    )
  }
  const how = isInStyle(ref) ? 'from a variable, a loop, a mixin or several pieces' : 'at run time'
  return new Refusal(
    `"${shown(className)}" may be built ${how} at ${placeOf(ref.range)}, where it cannot be renamed.`,
  )
}
