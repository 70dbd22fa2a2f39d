// Builds what the rules see of one file.
import { styledBlock, type Styles } from '../classes/blocks/styled-block'
import { parseClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import { modelComponent, styledClasses, type ComponentModel } from '../classes/component-model'
import type { OtherFiles } from '../project/other-files'
import { projectOf } from '../project/project'
import { withOnlyTrees } from '../project/styles/directive-scope'
import { hasSeveralBlocks, ownPartOf } from '../project/styles/own-part'
import type { WholeStyle } from '../project/styles/whole-style'
import { withOptions } from '../runtime/settings'
import type { Delimiters, Naming } from '../runtime/types'
import type { Gap } from '../source/gap'
import { joined } from '../source/lists'
import { memoize } from '../source/memoize'
import type { SourceFile } from '../source/source-file'
import type { Style } from '../stylesheet/model'
import type { View } from '../workspace/view'
import type { Names, Rule, RuleContext } from './define-rule'
import type { CheckSettings } from './engine'
import { RULES } from './rules'
import type { ActiveRule } from './run-rule'
import { Styling } from './support/styling'

/** A context whose `options`, `messages`, `report` and `suggest` are still to be set, for each rule. */
type SharedContext = RuleContext

/**
 * The three versions of the styles that rules see. Only `whole` has all of a shared `<style src>`.
 */
type Contexts = Record<'written' | 'resolved' | 'whole', SharedContext>

/** One file's check, before any rule has run. */
export interface FileCheck {
  file: SourceFile
  view: View
  options: CheckSettings
  uses?: ClassUses
  missesStyles: boolean
  otherFiles: OtherFiles
  gaps: Gap[]
  /** For a stylesheet under the scope `directive`, the outermost rules to check. */
  trees?: Set<number>
}

const BUILT_IN = new Set<Rule>(Object.values(RULES).flat())

export function contextFor(active: ActiveRule, contexts: Contexts): SharedContext {
  if (active.rule.seesCompiled) return contexts.resolved
  return BUILT_IN.has(active.rule) ? contexts.written : contexts.whole
}

/** From each `<style src>`, leaves out the rules that are for the other components that share it. */
async function ownPartsOf(
  styles: Style[],
  { ownSheets }: WholeStyle,
  { file, uses, otherFiles, options, trees }: FileCheck,
): Promise<Style[]> {
  if (trees) return styles.map(style => withOnlyTrees(style, trees))

  const parts: Style[] = []
  for (const style of styles) {
    const sheet = style.range.file
    const isSrc = sheet !== file && !ownSheets.some(({ range }) => range.file === sheet)
    if (uses && isSrc && hasSeveralBlocks(style, options.settings)) {
      const users = await otherFiles.usersOf(sheet, undefined)
      parts.push(ownPartOf(style, uses, users.all, otherFiles.ownPath))
    } else {
      parts.push(style)
    }
  }
  return parts
}

export async function contextsOf(whole: WholeStyle, check: FileCheck): Promise<Contexts> {
  const { file, view, options, uses, missesStyles, otherFiles, gaps } = check
  const lists = listsOf(await ownPartsOf(whole.resolved, whole, check))
  const styles: Styles = { ...lists, path: file.path, styled: styledClasses(lists.rules) }
  const component = uses && modelComponent(uses, options.settings, styles.styled, missesStyles)
  const readNames = (delimiters?: Partial<Delimiters>): Names =>
    namesOf(styles, component, withOptions(options.settings, { bemOptions: { delimiters } }))
  const names = readNames()

  // All keys are listed here, as V8 copies an object quickly only if the copy gains no key.
  const resolved: SharedContext = {
    options: undefined,
    messages: {},
    report: () => undefined,
    suggest: () => undefined,
    file,
    root: options.root,
    project: projectOf(view, options.root),
    component,
    otherFiles,
    explains: () => undefined,
    isAbout: () => undefined,
    marksDead: () => undefined,
    skips: gap => gaps.push(gap),
    styling: new Styling(() => resolved),
    ownSheets: whole.ownSheets,
    wholeStyles: whole.resolved,
    sharedStyles: whole.shared,
    namesWith: delimiters => (delimiters ? readNames(delimiters) : names),
    naming: names.naming,
    block: names.block,
    parseName: names.parseName,
    styles: lists.styles,
    rules: lists.rules,
    atRules: lists.atRules,
    declarations: lists.declarations,
  }
  const seeing = (seen: Style[]): SharedContext =>
    seen.every((style, index) => style === lists.styles[index])
      ? resolved
      : { ...resolved, ...listsOf(seen) }
  const hasCustomRule = options.rules.some(({ rule }) => !BUILT_IN.has(rule))
  const written = seeing(await ownPartsOf(whole.written, whole, check))
  return { resolved, written, whole: hasCustomRule ? seeing(whole.written) : written }
}

function listsOf(
  styles: Style[],
): Pick<RuleContext, 'styles' | 'rules' | 'atRules' | 'declarations'> {
  return {
    styles,
    rules: joined(styles.map(style => style.rules)),
    atRules: joined(styles.map(style => style.atRules)),
    declarations: joined(styles.map(style => style.declarations)),
  }
}

function namesOf(styles: Styles, component: ComponentModel | undefined, naming: Naming): Names {
  const block = styledBlock(styles, component, naming)
  const wholeBlock = block ?? component?.block
  return { naming, block, parseName: memoize(name => parseClassName(name, naming, wholeBlock)) }
}
