import { describeFolded, MAX_LISTED_CONVENTIONS } from '../core/conventions'
import { statOf } from '../source/disk'
import type { SourceFile } from '../source/source-file'
import type { Rule } from '../style-check/define-rule'
import type { Log } from './format'

/** A dev server's start has no end that we are told of, so a pause this long stands for it. */
const QUIET_MS = 500

const HINT = `To list them, set check.preset to 'recommended' in vue-bem.config.ts.
To silence them, set it to 'essential'.
To accept them and see only new ones, run "vue-bem check --suppress".`

/** How the summary starts, for hosts that pick our warnings out of a log. */
export const SUMMARY = /Not listed: \d+ convention warnings?,[^]*/

export function summaryOf(rules: Rule[]): string {
  const folded = new Map<Rule, number>()
  for (const rule of rules) folded.set(rule, (folded.get(rule) ?? 0) + 1)
  return `${describeFolded(folded)}\n${HINT}`
}

/** Holds a build's convention warnings back, until we know whether they are too many to list. */
export class HeldConventions {
  /** For webpack and Rspack, which hold the warnings themselves: the rule of each message. */
  readonly emitted: Map<string, Rule> = new Map()
  /** A dev server sets this, to get the warnings once no module has been checked for a moment. */
  onQuiet?: (logs: Log[]) => void

  private readonly startedAt = Date.now()
  private held: { log: Log; rule: Rule }[] = []
  private total = 0
  private timer?: NodeJS.Timeout

  /** A user who has edited a file since the host started wants all of its warnings. */
  isEdited({ path }: SourceFile): boolean {
    return (statOf(path)?.mtimeMs ?? 0) > this.startedAt + 1
  }

  startBuild(): void {
    this.total = 0
  }

  hold(log: Log, rule: Rule): void {
    this.held.push({ log, rule })
    this.total++
  }

  /** Call it after each check. */
  postpone(): void {
    clearTimeout(this.timer)
    const { onQuiet } = this
    if (onQuiet && this.held.length) {
      this.timer = setTimeout(() => onQuiet(this.release()), QUIET_MS).unref()
    }
  }

  /** The held warnings, or their summary if the build has had too many. */
  release(): Log[] {
    const { held } = this
    this.held = []
    if (!held.length || this.total <= MAX_LISTED_CONVENTIONS) return held.map(({ log }) => log)
    return [{ message: summaryOf(held.map(({ rule }) => rule)) }]
  }
}
