import { unaskedConvention } from '../core/conventions'
import { isSourceOf } from '../options/filter'
import { isInstalled } from '../project/sheets/sheet'
import { memoize } from '../source/memoize'
import { toDiagnostic, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Resolve } from '../workspace/host'
import type { BuildConfig } from './config'
import { examine, type Findings, type FirstPassJob, type Rewritten } from './examine'
import { toLog, type Log } from './format'
import { recordMisuses } from './guard'
import { otherConfigWarnings } from './other-config'
import type { Pipeline } from './pipeline'
import { claimWarnings, takeNewWarnings } from './warnings'

export interface Report {
  rewritten?: Rewritten
  /** The paths of the SFC's `src` files, and of the other files that its check has read. */
  dependencies: string[]
  /** A file that is not among `dependencies` may change the result. */
  needsWatcher: boolean
  /** Only the warnings that the user has not seen yet. */
  warnings: Log[]
  /** All errors in one log, since a bundler may stop at the first. */
  error?: Log
}

export interface CheckHooks {
  resolve?: Resolve
  /**
   * The host caches each module's warnings and removes duplicates. So every SFC reports the
   * warnings of a shared stylesheet, because any other SFC may stop using that stylesheet.
   */
  dropsRepeats?: boolean
  /** The host collects the warnings of all modules, so a flood is summed up there. */
  collectsWarnings?: boolean
}

/** Checks an SFC or a stylesheet that the build loads, with the sheets that it imports. */
export async function checkModule(
  pipeline: Pipeline,
  { file, task }: FirstPassJob,
  { resolve, dropsRepeats, collectsWarnings }: CheckHooks,
): Promise<Report> {
  const { config } = pipeline
  const findings = await examineIn(pipeline, { file, task, resolve })
  const { problems, externals, log, needsWatcher, rewritten } = findings
  const notices = [...configNotices(config, file), ...(await pipeline.scanners.findings).warnings]
  // An installed file only changes with an install, which restarts the host.
  const imported = [...log.files()].filter(path => !isInstalled(path, file.path))
  const filesRead = [...externals, ...notices.map(({ range }) => range.file)]
  const dependencies = [...new Set([...filesRead.map(({ path }) => path), ...imported])]
  recordMisuses(pipeline, [file, ...externals], problems)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = [...notices, ...problems].filter(({ severity }) => severity === 'warn')
  const unseen = takeNewWarnings(pipeline.warned, file, externals, warnings)
  const shown = dropsRepeats ? unseen : claimWarnings(pipeline.warned, file, unseen)
  return {
    rewritten,
    dependencies,
    needsWatcher,
    warnings: logsToShowNow(pipeline, file, shown, collectsWarnings),
    error: errors.length ? toLog(errors.map(toDiagnostic), config.root) : undefined,
  }
}

function logsToShowNow(
  { config, conventions, watch }: Pipeline,
  file: SourceFile,
  warnings: Problem[],
  collectsWarnings: boolean | undefined,
): Log[] {
  const isEdited = memoize((one: SourceFile) => !!watch && conventions.isEdited(one))
  const logs: Log[] = []
  for (const warning of warnings) {
    const log = toLog([toDiagnostic(warning)], config.root)
    const rule = unaskedConvention(warning, config.options)
    if (!rule || isEdited(file) || isEdited(warning.range.file)) {
      conventions.emitted.delete(log.message)
      logs.push(log)
    } else if (collectsWarnings) {
      conventions.emitted.set(log.message, rule)
      logs.push(log)
    } else {
      conventions.hold(log, rule)
    }
  }
  conventions.postpone()
  return logs
}

function examineIn({ config, watch }: Pipeline, job: FirstPassJob): Promise<Findings> {
  // The file belongs to an installed Nuxt layer, so the user cannot fix its styles.
  if (isInInstalledLayer(config, job.file)) return examine(config, { ...job, task: 'rewrite' })
  return watch ? watch.examine(job) : examine(config, job)
}

function isInInstalledLayer({ framework, root }: BuildConfig, { path }: SourceFile): boolean {
  return isInstalled(path, root) && isSourceOf(framework?.layers ?? [], path)
}

/** A config file is code, so an installed package's config only runs if it is a Nuxt layer. */
function configNotices(config: BuildConfig, file: SourceFile): Problem[] {
  if (isInstalled(file.path, config.root) && !isInInstalledLayer(config, file)) return []
  return otherConfigWarnings(config.otherConfigs, file, config.options)
}
