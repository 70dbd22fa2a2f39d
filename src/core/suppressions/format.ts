// The text of vue-bem-suppressions.json. Each entry has a line of its own, in sorted order, so that
// git can merge two edits of the file.
import { parseExpression } from '../../component/script/parse'
import { addTo } from '../../source/lists'
import { messageOf, toDiagnostic, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'

const VERSION = 1
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})(?: |\r?$)/m
const JSON_POSITION = /at position (\d+)/
const REMEDY = 'Correct it, or restore it from git.'

export const SUPPRESSIONS_RULE = 'vue-bem/suppressions'

/** The file's path is from the folder of the suppressions, with forward slashes. */
export type Suppression = [file: string, rule: string, topic: string]

/** How many problems each entry stands for, by `keyOfEntry`. */
export type Counts = Map<string, number>

export const keyOfEntry = (entry: Suppression): string => JSON.stringify(entry)
export const entryOfKey = (key: string): Suppression => JSON.parse(key)

export function damage(file: SourceFile, offset: number, message: string): Problem {
  const range = file.range(offset, Math.min(offset + 1, file.text.length))
  return { rule: SUPPRESSIONS_RULE, severity: 'error', message, range }
}

/** For a host that shows the error without a position of its own. */
export function describeDamage(problem: Problem): string {
  const { file, line, column, message } = toDiagnostic(problem)
  return `In ${file}:${line}:${column}: ${message}`
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Thrown for a value of the wrong type. Its keys lead from the top of the file to that value. */
class ShapeError extends Error {
  constructor(
    readonly keys: string[],
    expected: string,
  ) {
    super(`${keys.length ? `"${keys.at(-1)}"` : 'The file'} must ${expected}.`)
  }
}

function membersAt(value: unknown, keys: string[]): [string, unknown][] {
  if (!isRecord(value)) throw new ShapeError(keys, 'hold an object')
  return Object.entries(value)
}

function countsIn(content: unknown): Counts {
  const { version, files, ...others } = Object.fromEntries(membersAt(content, []))
  if (version !== VERSION) throw new ShapeError(['version'], `be ${VERSION}`)
  const [unknownKey] = Object.keys(others)
  if (unknownKey !== undefined) throw new ShapeError([unknownKey], 'not be in this file')

  const counts: Counts = new Map()
  for (const [file, rules] of membersAt(files, ['files'])) {
    for (const [rule, topics] of membersAt(rules, [file])) {
      for (const [topic, count] of membersAt(topics, [file, rule])) {
        const isCount = typeof count === 'number' && Number.isInteger(count) && count > 0
        if (!isCount) throw new ShapeError([file, rule, topic], 'hold a whole number from 1 up')
        counts.set(keyOfEntry([file, rule, topic]), count)
      }
    }
  }
  return counts
}

function offsetOfKeys({ text }: SourceFile, keys: string[]): number {
  return keys.reduce((from, key) => Math.max(from, text.indexOf(JSON.stringify(key), from)), 0)
}

function syntaxDamage(file: SourceFile, json: string, error: unknown): Problem {
  // V8 gives no position for some mistakes, which Babel then finds.
  const position = JSON_POSITION.exec(messageOf(error))?.[1]
  const offset = Number(position ?? parseExpression(json, false).error?.offset ?? 0)
  return damage(file, offset, `The file is not valid JSON. ${REMEDY}`)
}

/** Gives an error for a file that is damaged, or is from a later release. */
export function parseSuppressions(file: SourceFile): Counts | Problem {
  const markerAt = file.text.search(CONFLICT_MARKER)
  if (markerAt >= 0) {
    const message =
      'The file has a merge conflict. Take the file of either side, run "vue-bem check --suppress", ' +
      'and review what that adds.'
    return damage(file, markerAt, message)
  }

  const json = file.text.replace(/^\uFEFF/, ' ')
  try {
    const content = JSON.parse(json)
    if (!(content?.version > VERSION)) return countsIn(content)
    const message = `The file has format ${content.version}. Upgrade unplugin-vue-bem to read it.`
    return damage(file, offsetOfKeys(file, ['version']), message)
  } catch (error) {
    if (!(error instanceof ShapeError)) return syntaxDamage(file, json, error)
    return damage(file, offsetOfKeys(file, error.keys), `${error.message} ${REMEDY}`)
  }
}

/** Nests rows by their keys. The order is that of code units, which is the same on every machine. */
function nest(rows: { keys: string[]; count: number }[]): unknown {
  if (rows.length === 1 && !rows[0].keys.length) return rows[0].count
  const groups = new Map<string, typeof rows>()
  for (const { keys, count } of rows) addTo(groups, keys[0], { keys: keys.slice(1), count })
  return Object.fromEntries([...groups.keys()].sort().map(key => [key, nest(groups.get(key)!)]))
}

export function printSuppressions(counts: Counts): string {
  const rows = [...counts].map(([key, count]) => ({ keys: entryOfKey(key), count }))
  return `${JSON.stringify({ version: VERSION, files: nest(rows) }, null, 2)}\n`
}
