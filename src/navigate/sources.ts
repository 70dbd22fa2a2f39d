// What the editor's queries read a project through. `core/editor-sources.ts` provides it.
import type { ClassUses } from '../classes/class-uses'
import type { TypeScope } from '../component/script/literal-types'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { FileTable } from '../project/class-index/file-table'
import type { SourceKind } from '../project/class-index/sources'
import type { Range, SourceFile } from '../source/source-file'
import type { Style } from '../stylesheet/model'

/** A file's styles, with all that they import. */
export interface FileStyles {
  styles: Style[]
  /** Where one of its own does not parse. That one is there as far as it could be read. */
  fault?: Range
}

export interface Compiled {
  /** One text for each style that the project's Sass or Less compiles. */
  css: string[]
  /** The files that went into them. */
  paths: string[]
}

export interface FileModel {
  file: SourceFile
  kind: SourceKind
  /** Those of the config file that is nearest to it. */
  options: ComponentSettings
  /** For an SFC or a script. */
  code?: { component: Component; uses: ClassUses; importedTypes: TypeScope['imported'] }
  styles: () => Promise<FileStyles>
  compile: () => Promise<Compiled>
}

export interface Sources {
  /** The wide table of the project. */
  table: () => FileTable
  /** Gives nothing for a file that is gone, past a limit, or of no kind that we read. */
  read: (path: string) => Promise<FileModel | undefined>
  /** The same project, as it would be with these texts. */
  withTexts: (files: SourceFile[]) => Sources
}
