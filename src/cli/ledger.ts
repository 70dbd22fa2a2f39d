// Compares the problems of a run with the suppressions, and works out their new text.
import { dirname, join, resolve } from 'node:path'
import {
  describeDamage,
  entryOfKey,
  type Counts,
  type Suppression,
} from '../core/suppressions/format'
import {
  changeOfSuppressions,
  keyOfProblem,
  suppressionsFor,
  topicOf,
  type Suppressions,
} from '../core/suppressions/suppress'
import { foldersInRepository, packageFolderOf } from '../project/folders'
import { statOf } from '../source/disk'
import { memoize } from '../source/memoize'
import { identityOf, isWithin } from '../source/paths'
import type { FileChange } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { isCheckable, isStylesheet, SUPPRESSIONS_FILE } from '../workspace/file-kinds'
import { View } from '../workspace/view'
import type { FileResult } from './check-file'
import type { CheckRun } from './check-run'
import { UsageError } from './usage-error'

/** `suppress` records the run's problems. `prune` only drops the entries that are stale. */
export type SuppressionUpdate = 'suppress' | 'prune'

/** After one of these, a file's other problems may still be there, unseen. */
const HIDES_PROBLEMS = new Set(['vue-bem/syntax', 'vue-bem/limit', 'vue-bem/file'])

/** One file of suppressions, and what the run has found for it. */
interface Account {
  list: Suppressions
  found: Counts
}

/** The real paths of the folders that a command line names. Without a path, the current folder. */
function foldersAmong(patterns: string[]): string[] {
  const wanted = patterns.filter(pattern => !pattern.startsWith('!'))
  const folders = wanted.length ? wanted.filter(path => statOf(path)?.isDirectory()) : ['.']
  return folders.map(identityOf)
}

/** The result as it will be once `--suppress` has recorded its problems. */
export function asSuppressed(result: FileResult): FileResult {
  const problems = result.problems.filter(problem => topicOf(problem) === undefined)
  const recorded = result.problems.filter(problem => !problems.includes(problem))
  return { ...result, problems, suppressed: [...result.suppressed, ...recorded] }
}

export class Ledger {
  private readonly view: View
  /** By the path of the file of suppressions. */
  private readonly accounts = new Map<string, Account>()
  private readonly folders: string[]
  /** The real paths of the files whose problems the run has seen in full. */
  private readonly checked: Set<string>
  private readonly unread = new Set<string>()

  /** Throws if a file of suppressions is damaged, before any check has run. */
  constructor(
    private readonly run: Pick<CheckRun, 'files' | 'optionsFor' | 'workspace'>,
    patterns: string[],
  ) {
    this.view = new View(run.workspace)
    this.folders = foldersAmong(patterns)
    this.checked = new Set(run.files.map(({ identity }) => identity))
    const ofFiles = [...this.checked].map(path => dirname(path))
    for (const folder of new Set([...this.folders, ...ofFiles])) this.accountFor(folder)
  }

  add({ problems, suppressed, externals }: FileResult): void {
    // A sheet may have other users, which this run does not check.
    const templates = externals.filter(path => !isStylesheet(path))
    for (const path of templates) this.checked.add(identityOf(path))
    for (const { rule, range } of problems) {
      if (HIDES_PROBLEMS.has(rule)) this.unread.add(identityOf(range.file.path))
    }

    for (const problem of suppressed) {
      const path = identityOf(problem.range.file.path)
      const { list, found } = this.accountFor(dirname(path))
      const key = keyOfProblem(problem, path, list)
      found.set(key, (found.get(key) ?? 0) + 1)
    }
  }

  /** How many suppressed problems are no longer there. */
  countStale(): number {
    let stale = 0
    for (const account of this.accounts.values()) {
      const kept = this.pruned(account)
      for (const [key, count] of account.list.counts) stale += count - (kept.get(key) ?? 0)
    }
    return stale
  }

  /** A file whose entries stay the same is left as it is, whatever its layout. */
  changesFor(update: SuppressionUpdate): FileChange[] {
    return [...this.accounts.values()].flatMap(account => {
      const counts = this.pruned(account)
      for (const [key, count] of update === 'suppress' ? account.found : []) {
        counts.set(key, Math.max(count, counts.get(key) ?? 0))
      }
      return changeOfSuppressions(account.list, counts) ?? []
    })
  }

  private pruned({ list, found }: Account): Counts {
    const counts: Counts = new Map()
    for (const [key, count] of list.counts) {
      const seen = found.get(key) ?? 0
      const left = seen < count && this.hasLookedFor(entryOfKey(key), list) ? seen : count
      if (left) counts.set(key, left)
    }
    return counts
  }

  /** Whether this run would have found an entry's problem, if it were still there. */
  private hasLookedFor([file, rule]: Suppression, list: Suppressions): boolean {
    const top = dirname(list.file.path)
    const path = resolve(top, file)
    const isInRun = (inner: string): boolean => this.folders.some(folder => isWithin(inner, folder))
    if (!statOf(path)) return isInRun(path)

    // The check of any stylesheet may report on a script.
    const identity = identityOf(path)
    const isChecked = this.checked.has(identity) || (!isCheckable(path) && isInRun(top))
    if (!isChecked || this.unread.has(identity)) return false

    const { rules, offRules } = this.run.optionsFor(dirname(path))
    return rules.length > 0 && !offRules.includes(rule)
  }

  private readonly accountFor = memoize((folder: string): Account => {
    const list = suppressionsFor(this.view, folder) ?? this.newListFor(folder)
    if (list.damage) throw new UsageError(describeDamage(list.damage))

    const account = this.accounts.get(list.file.path) ?? { list, found: new Map() }
    this.accounts.set(list.file.path, account)
    return account
  })

  /** A new file goes into the current folder, unless the checked files would not find it there. */
  private newListFor(folder: string): Suppressions {
    const current = identityOf('.')
    const isFound = foldersInRepository(this.view, folder).includes(current)
    const top = isFound ? current : (packageFolderOf(this.view, folder) ?? folder)
    return { file: new SourceFile(join(top, SUPPRESSIONS_FILE), ''), counts: new Map() }
  }
}
