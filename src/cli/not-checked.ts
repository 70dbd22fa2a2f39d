// The part of the summary that says which styles could not be judged in full.
import type { Gap, GapCause } from '../source/gap'
import { addTo } from '../source/lists'
import { identityOf, pathFrom } from '../source/paths'
import { count, paint } from './terminal'

/** A gap as plain data, which the cache can store. */
export interface GapLine {
  cause: GapCause
  path: string
  line: number
  detail?: string
}

const CAUSES: Record<GapCause, { what: string; remedy: string }> = {
  'missing import': {
    what: 'an import is not found',
    remedy: 'Install its package, or set check.alias or check.loadPaths.',
  },
  'missing mixin': {
    what: 'a mixin is not found',
    remedy: "If the bundler adds it to each style, set check.additionalData to the bundler's text.",
  },
  'no compiler': {
    what: 'no compiler is installed',
    remedy: 'Install sass or less in the project.',
  },
  'does not compile': {
    what: 'the style does not compile',
    remedy: 'If it compiles in your build, give check.additionalData what the bundler adds to it.',
  },
  'unknown selector': {
    what: 'a selector is built in a way that we cannot follow',
    remedy:
      'Write the name out, or set check.additionalData if the bundler sets its variables. Stylus is not compiled.',
  },
  'unread code': {
    what: 'code that we cannot follow may write its classes',
    remedy:
      'Correct a template or script that does not parse, or keep the BEM helper in its component.',
  },
  'v-html': {
    what: 'HTML from elsewhere may have a class that no file writes',
    remedy: 'If v-html never holds that class, remove its rule.',
  },
  'dependencies': {
    what: 'a library may have a block that no file writes',
    remedy: 'Install the dependencies that package.json lists, so that their classes can be read.',
  },
}

export function toGapLine({ cause, range: { file, start }, detail }: Gap): GapLine {
  return { cause, path: file.path, line: file.position(start).line, detail }
}

/** For each cause, the first gap of each file. */
function byCause(gaps: GapLine[]): Map<GapCause, GapLine[]> {
  const groups = new Map<GapCause, GapLine[]>()
  const seen = new Set<string>()
  for (const gap of gaps) {
    const key = `${gap.cause} ${identityOf(gap.path)}`
    if (!seen.has(key)) addTo(groups, gap.cause, gap)
    seen.add(key)
  }
  return groups
}

function listing(cause: GapCause, gaps: GapLine[]): string {
  const places = gaps.map(({ path, line, detail }) => {
    const text = `${pathFrom(process.cwd(), path)}:${line}  ${paint('dim', detail ?? '')}`
    return `      ${text.trimEnd()}\n`
  })
  return `${places.join('')}      ${CAUSES[cause].remedy}\n`
}

/** Empty if every style was checked in full. */
export function notCheckedSummary(gaps: GapLine[], verbose: boolean): string {
  if (!gaps.length) return ''

  const files = new Set(gaps.map(({ path }) => identityOf(path))).size
  const groups = [...byCause(gaps)].sort(([, a], [, b]) => b.length - a.length)
  const width = String(groups[0][1].length).length
  const rows = groups.map(([cause, inFiles]) => {
    const row = `  ${String(inFiles.length).padStart(width)}  ${CAUSES[cause].what}\n`
    return verbose ? row + listing(cause, inFiles) : row
  })
  const hint = verbose ? '' : ' --verbose lists them, with the remedy.'
  return `Not checked in full: the styles of ${count(files, 'file')}.${hint}\n${rows.join('')}\n`
}
