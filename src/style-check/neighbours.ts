import { type ComponentModel, modelComponent, styledClasses } from '../classes/component-model'
import type { OtherFiles, Reach } from '../project/class-index/other-files'
import type { Naming } from '../runtime/types'
import { memoize } from '../source/memoize'
import type { SourceFile } from '../source/source-file'
import type { StyleRule } from '../stylesheet/model'

/**
 * What a rule may ask about the rest of the project. The first question has all its files read, so
 * a rule asks only when it is about to report.
 */
export interface Neighbours {
  /** A source that is not on the disk has none. */
  exist: () => boolean
  mayWrite: (name: string, reach?: Reach) => Promise<boolean>
  /** All components that a file's styles serve, in the order of their paths. */
  usersOf: (file: SourceFile) => Promise<ComponentModel[]>
}

interface Checked {
  file: SourceFile
  component: ComponentModel | undefined
  rules: StyleRule[]
  naming: Naming
}

async function usersOf(
  sheet: SourceFile,
  { file, component, rules, naming }: Checked,
  otherFiles: OtherFiles,
): Promise<ComponentModel[]> {
  if (!component) return []
  if (sheet === file) return [component]

  const styled = styledClasses(rules.filter(rule => rule.range.file === sheet))
  const users = (await otherFiles.usersOf(sheet, component.block)).map(({ path, uses }) => ({
    path,
    model: modelComponent(uses, naming, styled, false),
  }))
  users.push({ path: otherFiles.ownPath ?? file.path, model: component })
  return users.sort((a, b) => (a.path < b.path ? -1 : 1)).map(({ model }) => model)
}

export function neighboursOf(checked: Checked, otherFiles: OtherFiles): Neighbours {
  return {
    exist: () => otherFiles.exist,
    mayWrite: (name, reach = 'all') => otherFiles.mayWrite(name, checked.component?.block, reach),
    usersOf: memoize(sheet => usersOf(sheet, checked, otherFiles)),
  }
}
