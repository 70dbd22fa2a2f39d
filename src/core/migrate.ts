// One SFC's migration, from its text to the new texts. Nothing is written.
import { dirname } from 'node:path'
import { findBlocks } from '../classes/blocks/component-blocks'
import { type ClassUses, readClassUses } from '../classes/class-uses'
import { styledClasses } from '../classes/component-model'
import { type Component, readComponent } from '../component/sfc/component'
import { type Vote, voteOf } from '../migrate/fitting-config'
import {
  type ComponentToMigrate,
  leaveAll,
  migrateComponent,
  type Migration,
} from '../migrate/migrate'
import type { Reason } from '../migrate/reasons'
import type { ResolvedOptions } from '../options/resolve'
import { readHooksFor } from '../project/file-model'
import { hostConfigFor } from '../project/host-config'
import { isBlockInherited, isTemplateShared } from '../project/shared-parts'
import { importedTypesOf } from '../project/type-files'
import { hasVue2 } from '../project/vue-version'
import { blockClass } from '../runtime/names'
import { limitProblem, refusal } from '../source/limits'
import { changesOf, type FileChange, type Problem, unreadable } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { readStyle } from '../stylesheet/read-style'
import { findClashes, summarize } from '../transform/transform'
import type { CheckContext } from './analyse-sfc'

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
}

function mainBlockOf(
  { styles }: Component,
  uses: ClassUses,
  { settings }: ResolvedOptions,
): string | undefined {
  const rules = styles
    .map(readStyle)
    .flatMap(style => (style && 'rules' in style ? style.rules : []))
  return findBlocks(uses, styledClasses(rules), settings).main
}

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
  { component: old, block }: ComponentToMigrate,
  { converted, addsOption }: Migration,
  { options, view }: CheckContext,
): Promise<Reason | undefined> {
  const changed = changes.map(({ after }) => after)
  const file = changed.find(({ path }) => path === old.file.path) ?? old.file
  const hooks = readHooksFor(view.withTexts(changed), file.path)
  const component = await readComponent(file, options, hooks)
  const isWhole =
    component.problems.length === old.problems.length &&
    component.template.elements.length === old.template.elements.length &&
    component.directives.length === old.directives.length + converted
  if (!isWhole) return 'unverified'

  const { name, settled } = component.block
  if (addsOption && (!settled || blockClass(name!, options.settings) !== block)) return 'runTime'
  return findClashes(component.directives, summarize(component, options), options).length
    ? 'ownMethod'
    : undefined
}

function hindrance(
  { file, template }: Component,
  { addsOption }: Migration,
  { options, view, isConfigGiven }: MigrateContext,
): Reason | undefined {
  // With naming options in the bundler's config, the build's classes may not be the ones we expect.
  if (!isConfigGiven && hostConfigFor(view, dirname(file.path))?.hasNamingOption)
    return 'unseenOptions'
  if (!options.includes(file.path)) return 'notIncluded'
  const templateFile = template.elements[0].range.file
  if (templateFile !== file && isTemplateShared(view, file.path, templateFile.path))
    return 'sharedTemplate'
  return addsOption && isBlockInherited(view, file.path) ? 'inherited' : undefined
}

async function migrateSfc(
  file: SourceFile,
  context: MigrateContext,
): Promise<MigratedFile | Problem> {
  const { options, view } = context
  const component = await readComponent(file, options, readHooksFor(view, file.path))
  const problem = readingProblem(component)
  if (problem) return problem

  const importedTypes = importedTypesOf(view, component)
  const uses = readClassUses(component, options, importedTypes)
  const subject: ComponentToMigrate = {
    component,
    uses,
    block: mainBlockOf(component, uses, options),
    importedTypes,
    isVue2: hasVue2(view, dirname(file.path)),
  }
  const vote = voteOf(uses, component.block.name)
  const migration = migrateComponent(subject, options)
  const changes = changesOf(migration.edits)
  if (!changes.length) return { ...migration, changes, vote }

  const reason =
    hindrance(component, migration, context) ??
    (await faultIn(changes, subject, migration, context))
  return reason
    ? { ...leaveAll(subject, options, reason), changes: [], vote }
    : { ...migration, changes, vote }
}

/** Gives a problem for a file that cannot be read. */
export async function migrateFile(
  file: SourceFile,
  context: MigrateContext,
): Promise<MigratedFile | Problem> {
  try {
    return refusal(file) ?? (await migrateSfc(file, context))
  } catch (error) {
    return limitProblem(error, file)
  }
}
