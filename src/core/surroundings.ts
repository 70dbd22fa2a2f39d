// What the check of one file learns from its project.
import { resolve } from 'node:path'
import { nameFromPath } from '../component/script/block-name'
import type { ReadHooks } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import { MAX_PROJECT_FILES } from '../project/class-index/file-table'
import { OtherFiles } from '../project/class-index/other-files'
import { applyAliases } from '../project/sheets/aliases'
import { Importer } from '../project/sheets/importer'
import { type StyleSetup, withHostSetup } from '../project/sheets/style-setup'
import { typeImportsOf, type TypeReader } from '../project/type-files'
import { realPathOf } from '../source/paths'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Surroundings } from '../style-check/engine'

/** What the host knows better than the project's files and the options do. */
export interface Hooks extends ReadHooks {
  /** What the host hands to the compiler of a language. */
  languageSetup?: StyleSetup['languageSetup']
  /** The real paths of the SFCs that this run has checked, where it has gone through a folder. */
  checkedSfcs?: Set<string>
  /** The caller compiles the file under the path that it gives, even if that is a link. */
  keepsPath?: boolean
}

/**
 * A bundler names a component after the file that a link leads to, unless it is told to preserve
 * links. So where the two names differ, the block is not settled.
 */
function nameOnDisk(path: string): Pick<ReadHooks, 'nameOf' | 'mayRename'> {
  const real = realPathOf(path)
  if (!real) return {}
  const name = nameFromPath(real)
  const mayRename = name?.toLowerCase() !== nameFromPath(resolve(path))?.toLowerCase()
  return { nameOf: () => name, mayRename }
}

/** The host's hooks, and what the project says of the SFC at a path. */
export function readHooksFor(path: string, options: ResolvedOptions, given: Hooks): ReadHooks {
  // Outside a bundler, a `<style src>` behind an alias is found as an import is.
  const findSheet: ReadHooks['resolve'] = (request, importer) =>
    options.project.sheets.find(request, importer, 'css', options.styleSetup)
  const { inputs } = options.project
  const read: ReadHooks['read'] = otherPath => {
    inputs.note('file', otherPath)
    return given.read?.(otherPath)
  }
  const hooks: ReadHooks = { ...given, read, resolve: given.resolve ?? findSheet }

  // Our Nuxt module has Nuxt's own word.
  if (hooks.nameOf) return hooks
  inputs.note('nuxtName', path)
  const nuxt = options.project.nuxtNameOf(path)
  if (!nuxt) return options.isBuild || given.keepsPath ? hooks : { ...hooks, ...nameOnDisk(path) }
  if (!options.isBuild) return { ...hooks, nameOf: () => nuxt.name, mayRename: !nuxt.isCertain }

  // A build without that module, such as Vitest's, renders the file's name. The styles may still be
  // written for Nuxt's.
  const keepsName = nuxt.isCertain && nuxt.name === nameFromPath(path)
  return { ...hooks, mayRename: !keepsName }
}

/** Gives the paths that a request may stand for, by the options and the project's config files. */
export function aliasPathsOf({ styleSetup, project }: ResolvedOptions): TypeReader['aliasPaths'] {
  return (request, folder) => [
    ...applyAliases(styleSetup.alias, request),
    ...project.sheets.configAliases(request, folder),
  ]
}

export function importerFor({ project, styleSetup }: ResolvedOptions, hooks: Hooks): Importer {
  const setup = withHostSetup(styleSetup, hooks.languageSetup, hooks.resolve)
  return new Importer(project.sheets, setup, hooks.read)
}

/** @param scriptFile The file that the script's imports start from. */
export function surroundingsOf(
  ownFiles: SourceFile[],
  options: ResolvedOptions,
  hooks: Hooks,
  scriptFile: SourceFile = ownFiles[0],
): Surroundings {
  const { project } = options
  const newImporter = (): Importer => importerFor(options, hooks)
  const hooksFor = (path: string): ReadHooks => readHooksFor(path, options, hooks)
  const importer = newImporter()
  const { programsOf, inputs } = project
  const typeReader = {
    programsOf,
    aliasPaths: aliasPathsOf(options),
    paths: importer.paths,
    inputs,
  }
  return {
    importer,
    importedTypes: typeImportsOf(scriptFile.path, typeReader),
    otherFiles: new OtherFiles(ownFiles, project.classes, options, {
      hooksFor,
      newImporter,
      inputs,
    }),
  }
}

/** The warning, once in a run, that the project is too large for the class index. */
export function limitNotice(
  file: SourceFile,
  otherFiles: OtherFiles,
  { project }: ResolvedOptions,
): Problem[] {
  if (!otherFiles.metLimit || !project.classes.takeLimitNotice()) return []
  const message =
    `The project has more than the limit of ${MAX_PROJECT_FILES.toLocaleString('en')} source ` +
    'files or folders, so no selector that another file may write is reported. List what is ' +
    'not source in .gitignore.'
  return [{ rule: 'vue-bem/limit', severity: 'warn', message, range: file.range(0, 0) }]
}
