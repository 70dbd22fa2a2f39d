// One SFC's migration, from its text to the new texts. Nothing is written.
import { dirname } from 'node:path'
import { readComponent, type Component } from '../component/sfc/component'
import { voteOf, type Vote } from '../migrate/fitting-config'
import {
  leaveAll,
  migrateComponent,
  type Approach,
  type ComponentToMigrate,
  type Migration,
} from '../migrate/migrate'
import type { Reason } from '../migrate/reasons'
import { readHooksFor } from '../project/file-model'
import { hostConfigFor } from '../project/host-config'
import { isBlockInherited, isTemplateShared } from '../project/shared-parts'
import { blockClass } from '../runtime/names'
import { limitProblem, refusal } from '../source/limits'
import { changesOf, unreadable, type FileChange, type Problem } from '../source/problem'
import { lazy } from '../source/require'
import type { SourceFile } from '../source/source-file'
import type { ActiveRule } from '../style-check/run-rule'
import { findClashes, summarize } from '../transform/transform'
import { analyse } from './analyse'
import type { CheckContext } from './analyse-sfc'
import { readSubject } from './migrate-subject'

export interface MigratedFile extends Omit<Migration, 'edits'> {
  /**
   * The SFC's change comes before its template's, as the new template may need the SFC's new
   * option.
   */
  changes: FileChange[]
  vote: Vote
}

export interface MigrateContext extends CheckContext {
  /** The user gave `--config`, which then overrides the options in the bundler's config. */
  isConfigGiven: boolean
  /** The rules whose warnings must not grow. Without them, the result is only an estimate. */
  guardedRules?: ActiveRule[]
}

/** The second is for a component whose warnings would grow once the checks are sure of its block. */
const APPROACHES: Approach[] = ['both', 'declared', 'own']

function readingProblem({ problems, script, scriptSections }: Component): Problem | undefined {
  const stopping = problems.find(
    ({ rule, severity }) => rule !== 'vue-bem/directive' || severity === 'error',
  )
  const inline = scriptSections.filter(({ src }) => !src)
  if (stopping || script.programs.length === inline.length) return stopping
  const { file, start } = inline[0].content
  return unreadable(file.range(start, start), 'The script does not parse.')
}

/** Parses the new texts as the build will. Gives a reason if the result is not what we planned. */
async function faultIn(
  changes: FileChange[],
  { component: old }: ComponentToMigrate,
  { addedDirectives, optionBlock }: Migration,
  { options, view }: CheckContext,
): Promise<Reason | undefined> {
  const changed = changes.map(({ after }) => after)
  const file = changed.find(({ path }) => path === old.file.path) ?? old.file
  const hooks = readHooksFor(view.withTexts(changed), file.path)
  const component = await readComponent(file, options, hooks)
  const isWhole =
    component.problems.length === old.problems.length &&
    component.template.elements.length === old.template.elements.length &&
    component.directives.length === old.directives.length + addedDirectives
  if (!isWhole) return 'unverified'

  const { name, settled } = component.block
  if (optionBlock && (!settled || blockClass(name!, options.settings) !== optionBlock))
    return 'runTime'
  return findClashes(component.directives, summarize(component, options), options).length
    ? 'ownMethod'
    : undefined
}

function hindrance(
  { file, template }: Component,
  { optionBlock }: Migration,
  { options, view, isConfigGiven }: MigrateContext,
): Reason | undefined {
  // With naming options in the bundler's config, the build's classes may not be the ones we expect.
  if (!isConfigGiven && hostConfigFor(view, dirname(file.path))?.hasNamingOption)
    return 'unseenOptions'
  if (!options.includes(file.path)) return 'notIncluded'
  const templateFile = template.elements[0].range.file
  if (templateFile !== file && isTemplateShared(view, file.path, templateFile.path))
    return 'sharedTemplate'
  return optionBlock && isBlockInherited(view, file.path) ? 'inherited' : undefined
}

/** The rule of each warning that a component gets after some changes. */
async function warningsByRule(
  file: SourceFile,
  changes: FileChange[],
  context: MigrateContext,
): Promise<string[]> {
  const changed = changes.map(({ after }) => after)
  const options = { ...context.options, rules: context.guardedRules!, scope: 'all' as const }
  const checked = changed.find(({ path }) => path === file.path) ?? file
  const { problems } = await analyse(checked, { options, view: context.view.withTexts(changed) })
  return problems.map(({ rule }) => rule)
}

/** No rule may warn more often, so that the total grows under no preset. */
function whyNoisier(before: string[], after: string[]): Reason | undefined {
  const countIn = (rules: string[], rule: string): number =>
    rules.filter(other => other === rule).length
  return after.some(rule => countIn(after, rule) > countIn(before, rule)) ? 'warnings' : undefined
}

async function migrateSfc(
  file: SourceFile,
  context: MigrateContext,
): Promise<MigratedFile | Problem> {
  const { options, view } = context
  const component = await readComponent(file, options, readHooksFor(view, file.path))
  const problem = readingProblem(component)
  if (problem) return problem

  const subject = await readSubject(component, context)
  const vote = voteOf(subject.uses, component.block.name)
  const warningsBefore = lazy(() => warningsByRule(file, [], context))
  let firstReason: Reason | undefined

  for (const approach of APPROACHES) {
    const migration = migrateComponent(subject, approach, options.directiveName)
    const changes = changesOf(migration.edits)
    if (!changes.length && firstReason) continue
    if (!changes.length || !context.guardedRules) return { ...migration, changes, vote }

    const reason =
      hindrance(component, migration, context) ??
      (await faultIn(changes, subject, migration, context)) ??
      whyNoisier(await warningsBefore(), await warningsByRule(file, changes, context))
    if (!reason) return { ...migration, changes, vote }
    firstReason ??= reason
  }
  return { ...leaveAll(subject, firstReason!), changes: [], vote }
}

/** A declared block may make more classes convertible, so we go on until a run changes nothing. */
async function migrateFully(
  file: SourceFile,
  context: MigrateContext,
): Promise<MigratedFile | Problem> {
  const first = await migrateSfc(file, context)
  if (!('changes' in first) || !first.changes.length || !context.guardedRules) return first

  const changed = first.changes.map(({ after }) => after)
  const next = changed.find(({ path }) => path === file.path) ?? file
  const rest = await migrateFully(next, { ...context, view: context.view.withTexts(changed) })
  if (!('changes' in rest) || !rest.changes.length) return first

  const changes = new Map(first.changes.map(change => [change.before.path, change]))
  for (const { before, after } of rest.changes) {
    changes.set(before.path, { before: changes.get(before.path)?.before ?? before, after })
  }
  const converted = first.converted + rest.converted
  return {
    ...first,
    changes: [...changes.values()],
    converted,
    candidates: Math.max(first.candidates, converted),
    optionBlock: first.optionBlock ?? rest.optionBlock,
    left: rest.left,
  }
}

/** Gives a problem for a file that cannot be read. */
export async function migrateFile(
  file: SourceFile,
  context: MigrateContext,
): Promise<MigratedFile | Problem> {
  try {
    return refusal(file) ?? (await migrateFully(file, context))
  } catch (error) {
    return limitProblem(error, file)
  }
}
