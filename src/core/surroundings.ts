// What the check of one file learns from its project.
import type { ReadHooks } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import { MAX_PROJECT_FILES } from '../project/class-index/file-table'
import { OtherFiles } from '../project/class-index/other-files'
import { nuxtMayRename } from '../project/nuxt'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'

/** The host's hooks, and what the project says of the SFC at a path. */
export function readHooksFor(path: string, options: ResolvedOptions, hooks: ReadHooks): ReadHooks {
  // Our Nuxt module gives `nameOf`. Without it, as in the CLI, Nuxt's names are unknown.
  const mayRename = options.isNuxt && !hooks.nameOf && nuxtMayRename(path)
  return { mayRename, ...hooks }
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
