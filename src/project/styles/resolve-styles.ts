// Resolves the selectors that parsing left unknown: first from the mixins' definitions, then by
// compiling.
import { type Problem, unreadable } from '../../source/problem'
import { TIME_LIMIT_SECONDS } from '../../stylesheet/compile/compiler'
import type { Obstacle } from '../../stylesheet/compile/job'
import {
  mayHaveUnknowns,
  needsCompiler,
  onlyDefines,
} from '../../stylesheet/compile/unknown-bodies'
import { Mixins } from '../../stylesheet/mixins'
import type { Style } from '../../stylesheet/model'
import { rereadStyle } from '../../stylesheet/read-style'
import { syntaxOf } from '../../stylesheet/syntaxes/syntax'
import { compileSheet, type Questions, withText } from '../sheets/compile-sheet'
import type { Importer } from '../sheets/importer'
import type { Sheet } from '../sheets/sheet'

export interface Resolved {
  /** A new model for each sheet in which more selectors are known now. */
  styles: Map<Sheet, Style>
  problems: Problem[]
}

/** The mixins that a sheet can use: its own, its imports' and those that the host adds. */
async function mixinsFor(root: Sheet, importer: Importer): Promise<Mixins> {
  const { additionalData } = importer.setup.languageSetup(root.language)
  const added = additionalData ? [withText(root, await additionalData('', root.file.path))] : []
  const sheets: Sheet[] = []
  for (const start of [root, ...added])
    sheets.push(start, ...(await importer.closure(start)).sheets)
  return new Mixins(sheets)
}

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

async function resolve(root: Sheet, open: Sheet[], importer: Importer): Promise<Resolved> {
  const mixins = await mixinsFor(root, importer)
  const styles = new Map(open.map(sheet => [sheet, rereadStyle(sheet.style()!, { mixins })]))
  const questions: Questions = new Map(
    [...styles].filter(([, style]) => needsCompiler(style, mixins)),
  )
  const answers = questions.size ? await compileSheet(root, questions, importer) : undefined
  if (answers && !(answers instanceof Map)) {
    return { styles, problems: [obstacleProblem(answers, root.style()!)] }
  }

  for (const [sheet, emitted] of answers ?? []) {
    if (questions.has(sheet)) styles.set(sheet, rereadStyle(sheet.style()!, { mixins, emitted }))
  }
  return { styles, problems: [] }
}

/**
 * @param root What the bundler would compile.
 * @param sheets Those to learn about: the root, or some that it imports. All of them parse.
 */
export async function resolveStyles(
  root: Sheet,
  sheets: Sheet[],
  importer: Importer,
): Promise<Resolved> {
  const canCompile = ({ language }: Sheet): boolean => syntaxOf(language).compilers.length > 0
  const open = sheets.filter(sheet => canCompile(sheet) && mayHaveUnknowns(sheet.style()!))
  const nothing: Resolved = { styles: new Map(), problems: [] }
  if (!open.length || !canCompile(root) || !root.style()) return nothing
  if (open.every(sheet => sheet === root) && onlyDefines(root.style()!)) return nothing
  // The user's `additionalData` may throw, or the CSS may not parse. The bundler reports either.
  return resolve(root, open, importer).catch(() => nothing)
}
