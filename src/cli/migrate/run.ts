import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { type Change, type MigratedFile, migrateFile, type Setting } from '../../core/migrate'
import type { ConfigFile } from '../../options/config-file'
import type { ResolvedOptions } from '../../options/resolve'
import { Borrowers } from '../../project/borrowers'
import { isStylesheet } from '../../project/file-kinds'
import { hostConfigFor } from '../../project/host-config'
import { packageFolderOf } from '../../project/project-root'
import { hasVue2 } from '../../project/vue-version'
import { memoize } from '../../source/memoize'
import { messageOf, type Problem } from '../../source/problem'
import { readSourceFile, type SourceFile } from '../../source/source-file'
import { fileProblem } from '../check-file'
import { filesToCheck } from '../files'
import { optionsByFolder } from '../folder-options'
import { FORMATS } from '../formats'
import { stopOnSignal } from '../interrupt'
import { Progress } from '../progress'
import { print } from '../terminal'
import { tuneV8 } from '../tune-v8'
import { UsageError } from '../usage-error'
import { isWritable, replaceFile } from '../write'
import { diffOf } from './diff'
import { configAdvice, nextSteps } from './next-steps'
import { addToTally, createTally, tallySummary } from './tally'

export interface MigrateFlags {
  write: boolean
  verbose: boolean
  config?: ConfigFile
}

/** Gives the problem that kept a file from being written. */
function save(changes: Change[]): Problem | undefined {
  const readOnly = changes.find(({ before }) => !isWritable(before.path))
  if (readOnly) return fileProblem(readOnly.before.path, 'The file is read-only.')
  for (const { before, after } of changes) {
    try {
      replaceFile(after, before.text)
    } catch (error) {
      return fileProblem(before.path, `The file cannot be written: ${messageOf(error)}.`)
    }
  }
}

async function migrateOnDisk(
  path: string,
  options: ResolvedOptions,
  setting: Setting,
  write: boolean,
): Promise<MigratedFile | Problem> {
  let file: SourceFile
  try {
    file = readSourceFile(path)
  } catch (error) {
    return fileProblem(path, `The file cannot be read: ${messageOf(error)}.`)
  }
  const result = await migrateFile(file, options, setting)
  return (write && 'changes' in result && save(result.changes)) || result
}

/** With `--config`, the user has said which options count. */
function settingsByFolder(given: ConfigFile | undefined): (folder: string) => Setting {
  const borrowers = new Borrowers(process.cwd())
  return memoize(folder => ({
    borrowers,
    isVue2: hasVue2(folder),
    hasUnseenOptions: !given && !!hostConfigFor(folder)?.hasNamingOption,
  }))
}

/** Runs `vue-bem migrate`, and gives its exit code. */
export async function runMigrate(
  patterns: string[],
  { write, verbose, config }: MigrateFlags,
): Promise<number> {
  const optionsFor = optionsByFolder(config)
  const files = (await filesToCheck(patterns, optionsFor)).filter(({ path }) => !isStylesheet(path))
  if (!files.length) throw new UsageError('No .vue file matches. Stylesheets need no migration.')
  tuneV8(files.length)

  const tally = createTally()
  const settingOf = settingsByFolder(config)
  const packageOf = memoize(packageFolderOf)
  const convertedPackages = new Map<string, ResolvedOptions>()
  const progress = new Progress('Migrating', files.length)
  if (write) stopOnSignal(progress)
  let hasError = false
  for (const [done, { path }] of files.entries()) {
    // A signal is only handled when the event loop turns.
    await setImmediate()
    progress.show(done)
    const options = optionsFor(dirname(path))
    const result = await migrateOnDisk(path, options, settingOf(dirname(path)), write)
    let text: string
    if ('changes' in result) {
      addToTally(tally, result, options)
      if (result.converted) convertedPackages.set(packageOf(dirname(path)) ?? options.root, options)
      text = result.changes.map(diffOf).join('')
    } else {
      tally.skippedFiles++
      hasError ||= result.severity === 'error'
      text = FORMATS.pretty.item({ ...result, message: `Skipped. ${result.message}` }, 0)
    }
    if (text) progress.clear()
    await print(text)
  }
  progress.clear()

  await print(
    tallySummary(tally, write, verbose) +
      configAdvice(tally, write) +
      nextSteps(convertedPackages, write),
  )
  return hasError ? 1 : 0
}
