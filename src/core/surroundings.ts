// What the check of one file learns from its project.
import { nameFromPath } from '../component/script/block-name'
import type { ReadHooks } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import { MAX_PROJECT_FILES } from '../project/class-index/file-table'
import { OtherFiles } from '../project/class-index/other-files'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'

/** The host's hooks, and what the project says of the SFC at a path. */
export function readHooksFor(path: string, options: ResolvedOptions, hooks: ReadHooks): ReadHooks {
  // Our Nuxt module has Nuxt's own word.
  if (hooks.nameOf) return hooks
  const nuxt = options.project.nuxtNameOf(path)
  if (!nuxt) return hooks
  if (!options.isBuild) return { ...hooks, nameOf: () => nuxt.name, mayRename: !nuxt.isCertain }

  // A build without that module, such as Vitest's, renders the file's name. The styles may still be
  // written for Nuxt's.
  const keepsName = nuxt.isCertain && nuxt.name === nameFromPath(path)
  return { ...hooks, mayRename: !keepsName }
}

export function otherFilesOf(
  ownFiles: SourceFile[],
  options: ResolvedOptions,
  hooks: ReadHooks,
): OtherFiles {
  const hooksFor = (path: string): ReadHooks => readHooksFor(path, options, hooks)
  return new OtherFiles(ownFiles, options.project.classes, options, hooksFor)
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
