import { MagicString } from 'magic-string'
import {
  isLasting,
  restoreProblems,
  type StoredProblem,
  toStored,
} from '../../core/cache/stored-problems'
import { finish, type Output } from '../../core/rewrite'
import type { SourceFile } from '../../source/source-file'
import type { ReadLog } from '../../workspace/read-log'
import type { BuildConfig } from '../config'
import type { Findings, Rewritten } from '../examine'
import { EMPTY_MAP } from '../output'

/** The rest of a source map follows from its file. */
interface StoredOutput {
  code: string
  mappings: string
}

export interface StoredFindings {
  problems: StoredProblem[]
  externals: string[]
  needsWatcher: boolean
  rewritten?: Omit<Rewritten, 'output'> & { output?: StoredOutput }
}

/** The examined file is the bundler's text, which another plugin may have changed from the disk's. */
function readerFor(config: BuildConfig, own: SourceFile): (path: string) => SourceFile | undefined {
  const view = config.view()
  return path => (path === own.path ? own : view.read(path))
}

/** Gives nothing for findings that could not be restored as they are. */
export function storeFindings(
  config: BuildConfig,
  file: SourceFile,
  { problems, externals, needsWatcher, rewritten }: Findings,
): StoredFindings | undefined {
  const read = readerFor(config, file)
  const files = new Set([...externals, ...problems.map(({ range }) => range.file)])
  const canReadAgain = [...files].every(({ path, text }) => read(path)?.text === text)
  if (!canReadAgain || !problems.every(isLasting)) return undefined

  const output = rewritten?.output
  return {
    problems: problems.map(toStored),
    externals: externals.map(({ path }) => path),
    needsWatcher,
    rewritten: rewritten && {
      ...rewritten,
      output: output && { code: output.code, mappings: output.map.mappings },
    },
  }
}

function restoreOutput({ code, mappings }: StoredOutput, { path, text }: SourceFile): Output {
  const { map } = finish(new MagicString(''), path)
  return { code, map: Object.assign(map, { mappings, sourcesContent: [text] }) }
}

export function restoreFindings(
  config: BuildConfig,
  file: SourceFile,
  stored: StoredFindings,
  log: ReadLog,
): Findings | undefined {
  const read = readerFor(config, file)
  const problems = restoreProblems(stored.problems, read)
  const externals = stored.externals.flatMap(path => read(path) ?? [])
  if (!problems || externals.length < stored.externals.length) return undefined

  const { needsWatcher, rewritten } = stored
  const kept = rewritten?.output
  const output =
    kept && (config.skipsMaps ? { code: kept.code, map: EMPTY_MAP } : restoreOutput(kept, file))
  return {
    problems,
    externals,
    log,
    needsWatcher,
    rewritten: rewritten && { ...rewritten, output },
  }
}
