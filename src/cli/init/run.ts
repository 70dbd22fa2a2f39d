// `vue-bem init`: the set-up of each app, a config that fits the code, and the first suppressions.
import { dirname, resolve } from 'node:path'
import { ruleOf } from '../../core/conventions'
import { suppressionsFor, topicOf } from '../../core/suppressions/suppress'
import { scannerSteps, setUpSteps, type SetUpStep } from '../../init/set-up'
import { configPathFor, type ConfigFile } from '../../options/config-file'
import { packageFolderOf } from '../../project/folders'
import { hostConfigFor } from '../../project/host-config'
import { statOf } from '../../source/disk'
import { identityOf } from '../../source/paths'
import { changesOf, type Edit, type FileChange, type Problem } from '../../source/problem'
import { placeKey, SourceFile } from '../../source/source-file'
import { kindOf } from '../../style-check/define-rule'
import { lineEndOf } from '../../stylesheet/edits'
import { isStylesheet, SUPPRESSIONS_FILE } from '../../workspace/file-kinds'
import { gitIgnores } from '../../workspace/git-ignore'
import { View } from '../../workspace/view'
import { CACHE_NAME } from '../cache/location'
import { diffOf, saveAll } from '../changes'
import { checkEach } from '../check-run'
import { filesToCheck, type FileToCheck } from '../files'
import { optionsByFolder, optionsOf, workspaceFor, type OptionsFor } from '../folder-options'
import { prettyItem } from '../formats'
import { asSuppressed, Ledger } from '../ledger'
import { numberedSteps } from '../migrate/next-steps'
import { Progress } from '../progress'
import { count, paint, print } from '../terminal'
import { UsageError } from '../usage-error'
import { configWith, namingOfCode, rulesToDrop, type DroppedRule } from './new-config'

interface Findings {
  ledger: Ledger
  problems: Problem[]
}

interface NewConfig {
  config: ConfigFile
  dropped: DroppedRule[]
}

/** Checks the project, and notes each problem as one to suppress. */
async function checkProject(files: FileToCheck[], optionsFor: OptionsFor): Promise<Findings> {
  const progress = new Progress('Checking', files.length)
  const run = { files, optionsFor, workspace: workspaceFor(optionsFor), progress }
  const ledger = new Ledger(run, [])
  const problems: Problem[] = []
  await checkEach(run, result => {
    problems.push(...result.problems)
    ledger.add(asSuppressed(result))
  })
  return { ledger, problems }
}

/** Gives nothing if the project has a config file already. */
async function planConfig(files: FileToCheck[], view: View): Promise<NewConfig | undefined> {
  const own = files.filter(({ path }) => !configPathFor(dirname(path)))
  if (!own.length) return undefined

  const sources = own.flatMap(({ path }) => view.read(path) ?? [])
  const sfcs = sources.filter(({ path }) => !isStylesheet(path))
  const bemOptions = await namingOfCode(sfcs, optionsOf(undefined), view)
  const named = configWith({ bemOptions })

  const { problems } = await checkProject(own, optionsByFolder(named))
  const styled = sources.filter(({ path, text }) => isStylesheet(path) || text.includes('<style'))
  const dropped = rulesToDrop(problems, styled.length, optionsOf(named))
  const rules = Object.fromEntries(dropped.map(({ name }) => [name, 'off' as const]))
  return { config: dropped.length ? configWith({ bemOptions, check: { rules } }) : named, dropped }
}

/** The packages that have components. In a workspace, one without a bundler is built by another. */
function appFolders(files: FileToCheck[], view: View): string[] {
  const sfcFolders = files
    .filter(({ path }) => !isStylesheet(path))
    .map(({ path }) => dirname(path))
  const configs = [...new Set([process.cwd(), ...sfcFolders])].flatMap(
    folder => hostConfigFor(view, folder) ?? [],
  )
  const folders = configs.map(({ path }) => packageFolderOf(view, dirname(path)) ?? dirname(path))
  return folders.length ? [...new Set(folders)] : [process.cwd()]
}

/** A new project may have no component yet. */
async function filesOfProject(optionsFor: OptionsFor): Promise<FileToCheck[]> {
  try {
    return await filesToCheck([], optionsFor)
  } catch (error) {
    if (error instanceof UsageError && statOf('package.json')) return []
    throw error
  }
}

function ignoreCache(view: View): Edit[] {
  if (gitIgnores()(resolve(CACHE_NAME), false)) return []
  const path = resolve('.gitignore')
  const file = view.read(path) ?? new SourceFile(path, '')
  const { text } = file
  const lineEnd = lineEndOf(text)
  const gap = text === '' || text.endsWith('\n') ? '' : lineEnd
  return [{ range: file.range(text.length, text.length), text: gap + CACHE_NAME + lineEnd }]
}

/** Several apps may share one Tailwind config, and so give the same edit. */
function distinctEdits(steps: SetUpStep[]): Edit[] {
  const edits = steps.flatMap(({ edits = [] }) => edits)
  return [...new Map(edits.map(edit => [placeKey(edit.range) + edit.text, edit])).values()]
}

function describeDropped(dropped: DroppedRule[], write: boolean): string {
  if (!dropped.length) return ''
  const rows = dropped.map(
    ({ name, warnings, files }) =>
      `  ${name}: ${count(warnings, 'warning')} in ${count(files, 'file')}\n`,
  )
  return `${write ? 'Turned' : 'Would turn'} off the conventions that this code does not follow:\n${rows.join('')}\n`
}

function describeSuppressed(problems: Problem[], optionsFor: OptionsFor, write: boolean): string {
  const isConvention = (problem: Problem): boolean => {
    const rule = ruleOf(problem, optionsFor(dirname(problem.range.file.path)))
    return !!rule && kindOf(rule) === 'convention'
  }
  const suppressed = problems.filter(problem => topicOf(problem) !== undefined)
  const defects = suppressed.filter(problem => !isConvention(problem))
  if (!suppressed.length) return ''

  const heading = `${write ? 'Suppressed' : 'Would suppress'} ${count(suppressed.length, 'warning')} in ${SUPPRESSIONS_FILE}.`
  if (!defects.length) return `${heading}\n\n`
  const lead = `Among them ${defects.length === 1 ? 'is' : 'are'} ${count(defects.length, 'defect')}, which you may want to mend:`
  return `${heading} ${lead}\n\n${defects.map(prettyItem).join('')}`
}

function outcome(changes: FileChange[], write: boolean): string {
  if (!changes.length) return 'Nothing to change.'
  const files = count(changes.length, 'file')
  return write ? `Changed ${files}.` : `Would change ${files}. Run this again with --write.`
}

/** Runs `vue-bem init`, and gives its exit code. */
export async function runInit(write: boolean): Promise<number> {
  const savedOptions = optionsByFolder(undefined)
  const files = await filesOfProject(savedOptions)
  const view = new View(workspaceFor(savedOptions))
  const apps = appFolders(files, view)
  const steps = apps.flatMap(folder => [
    ...setUpSteps(view, folder, savedOptions(folder).precompute),
    ...scannerSteps(view, folder),
  ])
  const changes = changesOf([...distinctEdits(steps), ...ignoreCache(view)])

  // With other names than the build's, the checks would find false defects.
  const knowsNaming = !apps.some(folder => hostConfigFor(view, folder)?.hasNamingOption)
  const planned = knowsNaming ? await planConfig(files, view) : undefined
  if (planned) {
    const { path, text } = planned.config
    changes.push({ before: new SourceFile(path, ''), after: new SourceFile(path, text) })
  }

  // A team that has suppressions does not want the warnings since then accepted in passing.
  const optionsFor = optionsByFolder(undefined, undefined, planned?.config)
  const maySuppress = knowsNaming && !suppressionsFor(view, identityOf('.'))
  const findings = maySuppress ? await checkProject(files, optionsFor) : undefined
  const problems = findings?.problems ?? []
  const all = [...changes, ...(findings?.ledger.changesFor('suppress') ?? [])]
  if (write) saveAll(all)

  const errors = problems.filter(problem => topicOf(problem) === undefined)
  const left = steps.filter(({ edits }) => !edits).map(({ text }) => text)
  if (!knowsNaming) left.push('Then run this again, to suppress the warnings that you have today.')
  if (errors.length)
    left.push(
      `Mend the ${count(errors.length, 'problem')} that cannot be suppressed. "vue-bem check" lists each.`,
    )
  await print(
    changes.map(diffOf).join('') +
      describeDropped(planned?.dropped ?? [], write) +
      describeSuppressed(problems, optionsFor, write) +
      `${paint('bold', outcome(all, write))}\n` +
      numberedSteps(new Set(left)),
  )
  return 0
}
