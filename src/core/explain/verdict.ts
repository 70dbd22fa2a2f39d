// Why a class counts as live or as dead. The checks decide that, and we put it into words.
import { parseClassName } from '../../classes/class-name'
import { textBefore } from '../../classes/no-class'
import type { Reader } from '../../navigate/reader'
import type { ResolvedOptions } from '../../options/resolve'
import { activeRules } from '../../options/rules'
import { OtherFiles } from '../../project/other-files'
import type { Naming } from '../../runtime/types'
import type { Gap, GapCause } from '../../source/gap'
import { pathFrom } from '../../source/paths'
import { contains, placeKey, SourceFile, type Range } from '../../source/source-file'
import {
  DEAD_CSS_RULES,
  isDeadProblem,
  type DeadProblem,
  type DeadSelector,
} from '../../style-check/dead-selectors'
import { isCheckable } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import { analyse } from '../analyse'
import type { ClassPlace, ClassPlaces } from './places'

/**
 * - `live`: it has a style, and some file writes it or may build it
 * - `dead`: the checks find that its selectors match nothing
 * - `unstyled`: it is written, and has no style
 * - `uncertain`: no file writes it, but something that we cannot see may
 */
export type Verdict = 'live' | 'dead' | 'unstyled' | 'uncertain'

export interface Judgement {
  verdict: Verdict
  /** It reads on from the verdict: "live, since …". */
  reason: string
}

/** What the checks say of the styles of one block. */
export interface BlockCheck {
  /** With the selectors that each stands for. Those that a user has silenced are among them. */
  reports: { problem: DeadProblem; dead: DeadSelector[] }[]
  /** The `placeKey` of each report that the user gets. */
  shown: Set<string>
  suppressed: Set<string>
  gaps: Gap[]
}

const GAPS: Record<GapCause, string> = {
  'missing import': 'an import is not found',
  'missing mixin': 'a mixin is not found',
  'no compiler': 'no compiler is installed for the style',
  'does not compile': 'the style does not compile',
  'unknown selector': 'a selector is built in a way that we cannot follow',
  'unread code': 'code that we cannot follow may write it',
  'v-html': 'HTML from v-html may have it',
  'dependencies': 'a dependency that is not installed may write it',
}

export const lineOf = ({ file, start }: Range): string =>
  `${pathFrom('.', file.path)}:${file.position(start).line}`
const quote = ({ code, range }: ClassPlace): string => `\`${code}\` at ${lineOf(range)}`

/** The rules for dead CSS with nothing ignored, whatever the user has set. */
function unsilenced(options: ResolvedOptions): ResolvedOptions {
  const rules = activeRules({ preset: 'essential' }, { moreRulesMayCome: false })
  return { ...options, rules: rules.filter(({ rule }) => DEAD_CSS_RULES.includes(rule.name)) }
}

/** Checks each file twice: as the user would, and without their comments and options. */
export async function checkBlock(
  paths: string[],
  view: View,
  optionsOf: (path: string) => ResolvedOptions,
): Promise<BlockCheck> {
  const check: BlockCheck = { reports: [], shown: new Set(), suppressed: new Set(), gaps: [] }
  const files = paths.flatMap(path => view.read(path) ?? [])
  const uncommented = files
    .filter(({ text }) => text.includes('bem-disable'))
    .map(({ path, text }) => new SourceFile(path, text.replaceAll('bem-disable', 'bem_disable')))
  const bare = view.withTexts(uncommented)

  for (const file of files) {
    const options = optionsOf(file.path)
    const asUser = await analyse(file, { options, view })
    for (const { range } of asUser.problems) check.shown.add(placeKey(range))
    for (const { range } of asUser.suppressed ?? []) check.suppressed.add(placeKey(range))

    const {
      problems,
      suppressed = [],
      gaps = [],
    } = await analyse(bare.read(file.path)!, { options: unsilenced(options), view: bare })
    check.gaps.push(...gaps)
    for (const problem of [...problems, ...suppressed].filter(isDeadProblem)) {
      check.reports.push({ problem, dead: await problem.findDead() })
    }
  }
  return check
}

/** The report that stands for a selector of a class, if that selector is dead. */
export function reportFor(
  name: string,
  { range }: ClassPlace,
  { reports }: BlockCheck,
): DeadProblem | undefined {
  return reports.find(
    ({ problem, dead }) =>
      (problem.topic === `.${name}` && contains(problem.range, range)) ||
      dead.some(({ selector }) => contains(selector.range, range)),
  )?.problem
}

function whyDead(
  report: DeadProblem,
  isWritten: boolean,
  { shown, suppressed }: BlockCheck,
): string {
  const key = placeKey(report.range)
  const cause = isWritten ? 'none of its selectors can match' : 'no file of the project writes it'
  const place = lineOf(report.range)
  if (shown.has(key)) return `${cause}. It is reported at ${place}: ${report.message}`
  const silencer = suppressed.has(key)
    ? 'is suppressed'
    : 'is turned off by a disable comment or an option'
  return `${cause}. Its warning at ${place} ${silencer}.`
}

function whyBuilt(place: ClassPlace, name: string, naming: Naming): string {
  const { modifier } = parseClassName(name, naming)
  if (place.code.startsWith(':class') && modifier)
    return `${quote(place)} has a value that we cannot follow, which may add any modifier.`
  return `${quote(place)} may give ${modifier ? 'any value' : 'any name'}.`
}

async function whyUncertain(
  name: string,
  block: string,
  places: ClassPlaces,
  check: BlockCheck,
  reader: Reader,
): Promise<string> {
  const { file } = places.styles[0].range
  const extension = places.names.find(
    ({ range }) =>
      isCheckable(range.file.path) &&
      /@extend|@apply/.test(textBefore(range.file.text, range.start).split('\n').at(-1)!),
  )
  if (extension) return `the rule at ${lineOf(extension.range)} takes its declarations.`

  const otherFiles = new OtherFiles(reader.view, [file], reader.view.settingsOf(file.path).settings)
  if (otherFiles.libraries()?.hasClass(name, block)) return 'an installed package has this class.'
  const inFile = check.gaps.filter(({ range }) => range.file.path === file.path)
  const gap =
    inFile.find(({ range }) => places.styles.some(style => contains(style.range, range))) ??
    inFile[0]
  if (gap)
    return `${GAPS[gap.cause]}${gap.detail ? ` (${gap.detail})` : ''}, at ${lineOf(gap.range)}.`

  if (await otherFiles.mayWrite(name, block))
    return 'a helper or a transition in another file may make it.'
  const owner = await otherFiles.ownerOf(block)
  if (owner === 'library') return `"${block}" is a library's block, or is named like one.`
  if (otherFiles.publishesStyles)
    return 'this package publishes its styles, so other projects may write it.'
  if (owner !== 'project')
    return `the project does not render "${block}", so a library or a server may.`
  return 'it only stands in a loop, a mixin, a :not() or a rule without declarations, which are not reported.'
}

export async function judge(
  name: string,
  block: string,
  places: ClassPlaces,
  check: BlockCheck,
  reader: Reader,
): Promise<Judgement> {
  const { writes, mayBuild, styles } = places
  const [writer] = [...writes, ...mayBuild]
  if (!styles.length) {
    const source = writer
      ? `${quote(writer)} ${writes.length ? 'writes' : 'may build'} it, and `
      : ''
    return { verdict: 'unstyled', reason: `${source}no selector of the project has it.` }
  }

  const reports = styles.map(style => reportFor(name, style, check))
  const isDead = writer ? reports.every(Boolean) : reports.some(Boolean)
  if (isDead) return { verdict: 'dead', reason: whyDead(reports.find(Boolean)!, !!writer, check) }
  if (writes.length) return { verdict: 'live', reason: `${quote(writer)} writes it.` }
  if (writer)
    return {
      verdict: 'live',
      reason: whyBuilt(writer, name, reader.view.settingsOf(writer.range.file.path).settings),
    }
  return {
    verdict: 'uncertain',
    reason: `no file writes it, but ${await whyUncertain(name, block, places, check, reader)}`,
  }
}
