import { resolve } from 'node:path'
import { type ClassUses, readClassUses } from '../classes/class-uses'
import { noClassUses, readTextUses } from '../classes/text-uses'
import { nameFromPath } from '../component/script/block-name'
import type { TypeScope } from '../component/script/literal-types'
import { type Component, readComponent, type ReadHooks } from '../component/sfc/component'
import { withScriptFile } from '../component/sfc/script-file'
import { readScriptAsComponent } from '../component/sfc/script-only'
import { limitProblem, refusal } from '../source/limits'
import type { SourceFile } from '../source/source-file'
import { isStylesheet, type SourceKind, sourceKindOf } from '../workspace/file-kinds'
import type { ReadSettings } from '../workspace/host'
import type { View } from '../workspace/view'
import { nuxtNameOf } from './nuxt/nuxt-names'
import { findSrc } from './sheets/find-sheet'
import { importedTypesOf } from './type-files'

/** What is known of one file's classes, from its text and the files that it reads through `src`. */
export interface FileModel {
  file: SourceFile
  kind: SourceKind
  options: ReadSettings
  uses: ClassUses
  /** For an SFC, and for a script, which is read as a component without a template. */
  component?: Component
  importedTypes?: TypeScope['imported']
}

type DefaultNaming = Pick<ReadHooks, 'name' | 'mayRename'>

/**
 * A bundler names a component after the file that a link leads to, unless it is told to preserve
 * links. So where the two names differ, the block is not settled.
 */
function nameOnDisk(view: View, path: string): DefaultNaming {
  const name = nameFromPath(view.locate(path) ?? resolve(path))
  return { name, mayRename: name?.toLowerCase() !== nameFromPath(resolve(path))?.toLowerCase() }
}

/** The name of a component that gives itself none. */
function defaultNameOf(view: View, path: string, keepsPath: boolean): DefaultNaming {
  const { nameOf, isBuild } = view.host
  if (nameOf) return { name: view.hostNameOf(path) }
  const nuxt = nuxtNameOf(view, path)
  if (!nuxt) return isBuild || keepsPath ? {} : nameOnDisk(view, path)
  if (!isBuild) return { name: nuxt.name, mayRename: !nuxt.isCertain }

  // A build without our Nuxt module, such as Vitest's, renders the file's name. The styles may
  // still be written for Nuxt's name.
  return { mayRename: !nuxt.isCertain || nuxt.name !== nameFromPath(path) }
}

/** @param keepsPath The caller compiles the file under the path that it gives, even a link's. */
export function readHooksFor(view: View, path: string, keepsPath: boolean = false): ReadHooks {
  return {
    ...defaultNameOf(view, path, keepsPath),
    read: other => view.read(other),
    resolve: (request, importer) => findSrc(view, request, importer),
  }
}

async function readAsComponent(view: View, file: SourceFile, isSfc: boolean): Promise<Component> {
  const options = view.settingsOf(file.path)
  if (!isSfc) return readScriptAsComponent(file, options)
  const hooks = readHooksFor(view, file.path)
  return withScriptFile(await readComponent(file, options, hooks), options, hooks)
}

/** Gives nothing for a file that is past a limit, or of no kind that we read. */
export async function readModel(
  view: View,
  file: SourceFile,
  kind: SourceKind | undefined = isStylesheet(file.path) ? 'sheet' : sourceKindOf(file.path),
): Promise<FileModel | undefined> {
  if (!kind || refusal(file)) return undefined
  const options = view.settingsOf(file.path)
  if (kind === 'sheet') return { file, kind, options, uses: noClassUses() }
  if (kind !== 'sfc' && kind !== 'script') {
    return { file, kind, options, uses: readTextUses(file, kind, options) }
  }
  try {
    const component = await readAsComponent(view, file, kind === 'sfc')
    const importedTypes = importedTypesOf(view, component)
    const uses = readClassUses(component, options, importedTypes)
    return { file, kind, options, uses, component, importedTypes }
  } catch (error) {
    // The file's own check reports the limit.
    limitProblem(error, file)
    return undefined
  }
}
