// Resolves the selectors that parsing left unknown: first from the mixins' definitions, then by
// compiling.
import type { Gap } from '../../source/gap'
import { TIME_LIMIT_SECONDS, type Obstacle } from '../../source/helper-process'
import { unreadable, type Problem } from '../../source/problem'
import type { StyleHints } from '../../stylesheet/build-state'
import type { Emitted } from '../../stylesheet/compile/markers'
import {
  bodiesToMark,
  firstUnresolved,
  mayHaveUnknowns,
  needsCompiler,
  onlyDefines,
  undefinedInclude,
} from '../../stylesheet/compile/unknown-bodies'
import { Mixins } from '../../stylesheet/mixins'
import type { Style } from '../../stylesheet/model'
import { rereadStyle } from '../../stylesheet/read-style'
import { syntaxOf } from '../../stylesheet/syntaxes/syntax'
import { compileSheet, type Questions } from '../sheets/compile-sheet'
import type { Closure, Importer } from '../sheets/importer'
import type { Sheet } from '../sheets/sheet'
import { inputsOf, overridableOf, overridesFor } from './overrides'

export interface Resolved {
  /** A new model for each sheet in which more selectors are known now. */
  styles: Map<Sheet, Style>
  /** What those models were built with. */
  hints: Map<Sheet, StyleHints>
  /** Why the compiler could not show the selectors of a sheet. */
  gaps: Map<Sheet, Gap>
  problems: Problem[]
}

/** A quick test, so that most themes need not be parsed. */
const INTERPOLATED_CLASS = /[.&][\w-]*[#@]?\{[$\w]|^\s*[#@]\{/m

function obstacleProblem(obstacle: Obstacle, style: Style): Problem {
  const range = { ...style.range, end: style.range.start }
  if (obstacle.type === 'cannot start') {
    const compiler = style.language === 'less' ? 'Less' : 'Sass'
    const message =
      `${compiler} is installed but does not start, so the loops and mixins of this style are ` +
      `not checked: ${obstacle.reason}`
    return unreadable(range, message)
  }
  const message =
    `Compiling this style took more than the limit of ${TIME_LIMIT_SECONDS} seconds, 1 GB of ` +
    'memory or 20 MB of CSS, so its loops and mixins are not checked. Look for one that never ends.'
  return { rule: 'vue-bem/limit', severity: 'warn', message, range }
}

/** We have no markers for Stylus, so its compiler only verifies a rename or a prune. */
const canCompile = ({ language }: Sheet): boolean => language !== 'css' && language !== 'stylus'

/** Whether other files may show more about a sheet's selectors than its own text does. */
export const dependsOnOthers = (sheet: Sheet): boolean =>
  (canCompile(sheet) && mayHaveUnknowns(sheet.style()!)) || overridableOf(sheet).length > 0

async function resolve(
  root: Sheet,
  open: Sheet[],
  themes: Sheet[],
  importer: Importer,
): Promise<Resolved> {
  const inputs = await inputsOf(root, importer)
  const mixins = new Mixins(inputs.sheets)
  if (open.some(sheet => canCompile(sheet) && undefinedInclude(sheet.style()!, mixins))) {
    await importer.project.complete()
  }
  const overrides = await overridesFor(root, inputs, importer)
  const hints = new Map<Sheet, StyleHints>()
  function reread(sheet: Sheet, emitted?: Emitted): Style {
    hints.set(sheet, { mixins, emitted, overridden: overrides.namesIn(sheet) })
    return rereadStyle(sheet.style()!, hints.get(sheet)!)
  }

  const changed = [...open, ...themes.filter(sheet => overrides.namesIn(sheet).size)]
  const styles = new Map(changed.map(sheet => [sheet, reread(sheet)]))
  const questions: Questions = new Map(
    [...styles].filter(([sheet, style]) => open.includes(sheet) && needsCompiler(style, mixins)),
  )
  const answers = questions.size ? await compileSheet(root, questions, importer) : undefined
  const gaps = missingMixins(open, inputs, mixins, importer)
  const resolved: Resolved = { styles, hints, gaps, problems: [] }
  if (answers instanceof Map) {
    for (const [sheet, emitted] of overrides.misleadCompiler() ? [] : answers) {
      if (questions.has(sheet)) styles.set(sheet, reread(sheet, emitted))
    }
  } else if (answers?.type === 'not compiled') {
    for (const [sheet, style] of questions) {
      const { range } = firstUnresolved(style) ?? bodiesToMark(style)[0]
      gaps.set(sheet, importer.project.gapAt(range, answers.cause, answers.detail))
    }
  } else if (answers) {
    resolved.problems.push(obstacleProblem(answers, root.style()!))
  }
  return resolved
}

function missingMixins(
  sheets: Sheet[],
  { missing: [lost] }: Closure,
  mixins: Mixins,
  { project }: Importer,
): Map<Sheet, Gap> {
  const gaps = new Map<Sheet, Gap>()
  for (const sheet of sheets.filter(canCompile)) {
    const include = undefinedInclude(sheet.style()!, mixins)
    if (!include) continue
    const [name] = include.params.split(/[\s(]/)
    const cause = lost ? 'missing import' : 'missing mixin'
    gaps.set(sheet, project.gapAt(include.range, cause, lost?.request ?? name))
  }
  return gaps
}

/**
 * @param root What the bundler would compile.
 * @param sheets Those to learn about: the root, or some that it imports. All of them parse.
 * @param others Imports that are not worth compiling. Their overridden names only become unknown.
 */
export async function resolveStyles(
  root: Sheet,
  sheets: Sheet[],
  importer: Importer,
  others: Sheet[] = [],
): Promise<Resolved> {
  const nothing: Resolved = { styles: new Map(), hints: new Map(), gaps: new Map(), problems: [] }
  if (!syntaxOf(root.language).isPreprocessed) return nothing
  const open = sheets.filter(dependsOnOthers)
  const themes = others.filter(
    sheet => INTERPOLATED_CLASS.test(sheet.code) && sheet.style() && overridableOf(sheet).length,
  )
  const all = [...open, ...themes]
  if (!all.length || !root.style()) return nothing
  if (all.every(sheet => sheet === root) && onlyDefines(root.style()!)) return nothing
  // The user's `additionalData` may throw, or the CSS may not parse. The bundler reports either.
  return importer.project.retrying(() => resolve(root, open, themes, importer)).catch(() => nothing)
}
