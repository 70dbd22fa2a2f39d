// Runs the project's Sass or Less, to learn the selectors that we could not resolve ourselves.
import type { Gap, GapCause } from '../../source/gap'
import { inTurn, type Obstacle } from '../../source/helper-process'
import { SourceFile } from '../../source/source-file'
import { compilerProcess, findCompiler, type Outcome } from '../../stylesheet/compile/compiler'
import { importId, type JobFile } from '../../stylesheet/compile/job'
import { readMarkers, withMarkers, type Emitted } from '../../stylesheet/compile/markers'
import { bodiesToMark } from '../../stylesheet/compile/unknown-bodies'
import { isRemote } from '../../stylesheet/imports'
import type { Style } from '../../stylesheet/model'
import { syntaxOf } from '../../stylesheet/syntaxes/syntax'
import type { Importer } from './importer'
import { sheetOfSource, type Sheet } from './sheet'

/** The styles whose unknown selectors we want to learn, by their sheets. */
export type Questions = Map<Sheet, Style>

/** Why a style was not compiled. */
export type NotCompiled = { type: 'not compiled' } & Omit<Gap, 'range'>

/** A limit is reported once for the files that cause it. Later checks get `NotCompiled` for them. */
export type Answers = Map<Sheet, Emitted> | Obstacle | NotCompiled

/** What makes a style run for long: a loop, or a definition that may call itself. */
const MAY_RUN_AWAY = /@(?:while|for|each|mixin|function)\b|^=|\bwhen\b|\beach\(/m

interface Packing {
  importer: Importer
  questions: Questions
  /** The sheets to compile. The compiler knows each one by its index here. */
  sheets: Sheet[]
  /** The request of the import that was not found, if there is one. */
  missing?: string
}

/** The same file with another text, whose imports are then found anew. */
export function withText(sheet: Sheet, text: string): Sheet {
  const range = new SourceFile(sheet.file.path, text).range(0, text.length)
  return sheetOfSource({ range, lang: sheet.language, scoped: false, module: false })!
}

async function textToCompile(
  sheet: Sheet,
  { importer, questions, sheets }: Packing,
): Promise<string> {
  const style = questions.get(sheet)
  const number = sheets.indexOf(sheet)
  const text = style ? withMarkers(style, bodiesToMark(style), number) : sheet.text
  const { additionalData } = importer.setup.languageSetup(sheet.language)
  return number === 0 && additionalData ? additionalData(text, sheet.file.path) : text
}

/** Gives nothing where an import is missing, as the compiler would only fail on it. */
async function packFile(original: Sheet, packing: Packing): Promise<JobFile | undefined> {
  const { importer, sheets } = packing
  const changed = await textToCompile(original, packing)
  const sheet = changed === original.text ? original : withText(original, changed)

  let text = ''
  let copied = 0
  for (const item of sheet.imports) {
    if (item.staysInCss && !isRemote(item.request)) continue
    let request = 'remote.css'
    if (!isRemote(item.request)) {
      const target = await importer.target(item, sheet)
      if (!target) {
        packing.missing = item.request
        return undefined
      }
      if (!sheets.includes(target)) sheets.push(target)
      request = importId(sheets.indexOf(target), item.request)
    }
    text += sheet.text.slice(copied, item.start) + JSON.stringify(request)
    copied = item.end
  }
  return { text: text + sheet.text.slice(copied), language: sheet.language }
}

async function pack(packing: Packing): Promise<JobFile[] | undefined> {
  const files: JobFile[] = []
  // The loop also meets the sheets that it adds.
  for (const sheet of packing.sheets) {
    const file = await packFile(sheet, packing)
    if (!file) return undefined
    files.push(file)
  }
  return files
}

/**
 * The texts to blame for a limit: the style's own if it has a loop or a mixin, or else its
 * imports'.
 */
function suspectsAmong([root, ...imported]: Sheet[]): string[] {
  const suspects = MAY_RUN_AWAY.test(root.code)
    ? []
    : imported.filter(({ code }) => MAY_RUN_AWAY.test(code))
  return (suspects.length ? suspects : [root]).map(({ text }) => text)
}

function notCompiled(cause: GapCause, detail?: string): NotCompiled {
  return { type: 'not compiled', cause, detail }
}

async function runCompiler(packing: Packing): Promise<Outcome | NotCompiled> {
  const { importer, sheets } = packing
  const [root] = sheets
  const compiler = findCompiler(root.language, root.file.path)
  if (!compiler) return notCompiled('no compiler', syntaxOf(root.language).compilers.at(-1))
  // The user's `additionalData` may throw, which the bundler reports.
  const files = await pack(packing).catch(() => undefined)
  if (!files)
    return notCompiled(packing.missing ? 'missing import' : 'does not compile', packing.missing)

  const { runaways } = importer.view.workspace
  const hasText = (text: string): boolean => sheets.some(sheet => sheet.text === text)
  const { variables } = importer.setup.languageSetup(root.language)
  // A bundler checks many components at once. Those in the queue must not repeat an endless loop.
  const outcome = await inTurn(async (): Promise<Outcome> => {
    if (runaways.some(texts => texts.every(hasText))) return { type: 'not run' }
    const result = await compilerProcess.run({ compiler, files, variables })
    if (result.type === 'limit') runaways.push(suspectsAmong(sheets))
    return result
  })
  if (outcome.type !== 'css' && outcome.type !== 'failed') importer.view.log.isRepeatable = false
  if (outcome.type === 'failed') await importer.project.complete()
  return outcome
}

/** The CSS that a sheet compiles to, or why it does not compile. */
export async function compileToCss(
  root: Sheet,
  importer: Importer,
): Promise<{ css: string } | { reason: string }> {
  const outcome = await importer.project.retrying(() =>
    runCompiler({ importer, questions: new Map(), sheets: [root] }),
  )
  if ('css' in outcome || 'reason' in outcome) return outcome
  if (outcome.type !== 'not compiled') return { reason: 'It takes too long.' }
  if (outcome.cause === 'no compiler') return { reason: `${outcome.detail} is not installed.` }
  return {
    reason: outcome.detail ? `"${outcome.detail}" is not found.` : 'additionalData has failed.',
  }
}

export async function cssOf(root: Sheet, importer: Importer): Promise<string | undefined> {
  const result = await compileToCss(root, importer)
  return 'css' in result ? result.css : undefined
}

export async function compileSheet(
  root: Sheet,
  questions: Questions,
  importer: Importer,
): Promise<Answers> {
  const sheets = [root]
  const outcome = await runCompiler({ importer, questions, sheets })
  if (outcome.type === 'failed') return notCompiled('does not compile', outcome.reason)
  if (outcome.type === 'not run') return notCompiled('does not compile', 'It never ends.')
  if (outcome.type !== 'css') return outcome

  return new Map(
    [...readMarkers(outcome.css)].map(([number, emitted]) => [sheets[number], emitted]),
  )
}
