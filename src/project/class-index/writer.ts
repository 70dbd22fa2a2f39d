import { realpathSync } from 'node:fs'
import { type ClassUses, readClassUses } from '../../component/classes/class-uses'
import { type Component, type ReadHooks, readComponent } from '../../component/sfc/component'
import { readScriptAsComponent } from '../../component/sfc/script-only'
import type { ComponentSettings } from '../../component/sfc/settings'
import { refusal } from '../../source/limits'
import { readSourceFile } from '../../source/source-file'
import type { SourceKind } from './sources'

/** Another file of the project, as the component model reads it. */
export interface Writer {
  /** Absent for a file that cannot be read. */
  uses?: ClassUses
  /** The real paths of its `<style src>` files. */
  sheets: string[]
  /** It was read from this one file, and so holds until that changes. */
  isSelfContained: boolean
}

const UNREADABLE: Writer = { sheets: [], isSelfContained: true }

function toWriter(component: Component, options: ComponentSettings): Writer {
  const styleFiles = component.styles.map(({ range }) => range.file)
  return {
    uses: readClassUses(component, options),
    sheets: styleFiles
      .filter(file => file !== component.file)
      .map(({ path }) => realpathSync(path)),
    isSelfContained: !component.templateSection?.external && !component.missesStyles,
  }
}

export async function readWriter(
  path: string,
  kind: SourceKind,
  options: ComponentSettings,
  hooks: ReadHooks,
): Promise<Writer> {
  try {
    const file = readSourceFile(path)
    if (refusal(file)) return UNREADABLE
    if (kind === 'script') return toWriter(readScriptAsComponent(file, options), options)
    return toWriter(await readComponent(file, options, hooks), options)
  } catch {
    // It is gone, or past a limit. Its own check is the one to say so.
    return UNREADABLE
  }
}
