// What the migration has to know of a component before it plans anything.
import { dirname } from 'node:path'
import { findBlocks, type ComponentBlocks } from '../classes/blocks/component-blocks'
import { rootsOf } from '../classes/blocks/evidence'
import { parseClassName } from '../classes/class-name'
import { readClassUses, type ClassUses } from '../classes/class-uses'
import { styledClasses } from '../classes/component-model'
import type { ClassUse } from '../classes/element-classes'
import type { Component } from '../component/sfc/component'
import { TemplateValues } from '../component/sfc/template-values'
import type { Element } from '../component/template/template'
import { HelperCalls } from '../migrate/helpers/helper-calls'
import type { ComponentToMigrate } from '../migrate/migrate'
import type { MigrationContext } from '../migrate/modifiers'
import { readTag, type ClassTag } from '../migrate/plan-element'
import { takesDirective } from '../migrate/tags'
import type { BlockOwner } from '../project/block-owner'
import { sheetsOf, sourceAt } from '../project/class-source'
import { OtherFiles } from '../project/other-files'
import { importedTypesOf } from '../project/type-files'
import { hasVue2 } from '../project/vue-version'
import type { Naming } from '../runtime/types'
import { lazy } from '../source/require'
import type { StyleRule } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { emittedClasses } from '../stylesheet/selectors/query'
import { isStylesheet } from '../workspace/file-kinds'
import type { CheckContext } from './analyse-sfc'

/** A helper's calls count with the classes that they give, so that its blocks are found. */
function withClassesOfCalls(uses: ClassUses, tags: Map<Element, ClassTag>): ClassUses {
  const elements = uses.elements.map(found => {
    const terms = tags.get(found.element)?.terms.filter(({ value }) => !value) ?? []
    const added = terms.filter(({ name }) => !found.classes.some(use => use.name === name))
    return {
      ...found,
      classes: [
        ...found.classes,
        ...added.map(({ name }): ClassUse => ({ name, origin: 'binding' })),
      ],
    }
  })
  return { ...uses, elements }
}

/** The checks may take a block that the style only tweaks for the main one. Here the root decides. */
function blocksOf(uses: ClassUses, rules: StyleRule[], naming: Naming): ComponentBlocks {
  const blocks = findBlocks(uses, styledClasses(rules), naming)
  const onRoot = rootsOf(uses.elements).flatMap(({ classes }) => classes.map(({ name }) => name))
  const isSure = blocks.main === uses.block.name || onRoot.includes(blocks.main ?? '')
  const ofRoot = isSure ? undefined : blocks.rendered.find(block => onRoot.includes(block))
  return { ...blocks, main: ofRoot ?? blocks.main }
}

/** Whether a sheet that the component does not load itself has rules for its block. */
async function hasGlobalStyles(
  component: Component,
  block: string,
  otherFiles: OtherFiles,
  { view, options }: CheckContext,
): Promise<boolean> {
  const others = await otherFiles.stylesOf(block, [])
  const isOfBlock = (name: string): boolean =>
    parseClassName(name, options.settings, block).block === block
  const global = others.filter(
    ({ style, rules }) => !style.scoped && [...emittedClasses(rules)].some(isOfBlock),
  )
  if (!global.length) return false

  const source = await sourceAt(view, component.file.path)
  const loaded = (source ? await sheetsOf(view, source) : []).map(({ file }) =>
    view.locate(file.path),
  )
  const hasOwnStyles = component.styles.length > 0
  return global.some(({ style: { range } }) =>
    isStylesheet(range.file.path) ? !loaded.includes(view.locate(range.file.path)) : !hasOwnStyles,
  )
}

export async function readSubject(
  component: Component,
  check: CheckContext,
): Promise<ComponentToMigrate> {
  const { options, view } = check
  const { settings } = options
  const importedTypes = importedTypesOf(view, component)
  const uses = readClassUses(component, options, importedTypes)
  const values = lazy(() => new TemplateValues(component, importedTypes))
  const context: MigrationContext = {
    settings,
    typescript: component.typescript,
    isVue2: hasVue2(view, dirname(component.file.path)),
    values,
    helpers: new HelperCalls(view, component, settings, values),
  }

  const takers = component.template.elements.filter(takesDirective)
  const tags = new Map(takers.map(element => [element, readTag(element, context)]))
  const rules = component.styles
    .map(readStyle)
    .flatMap(style => (style && 'rules' in style ? style.rules : []))
  const blocks = blocksOf(withClassesOfCalls(uses, tags), rules, settings)

  const otherFiles = new OtherFiles(view, [component.file], settings)
  const owners = new Map<string, BlockOwner>()
  for (const block of [...blocks.rendered, ...blocks.doubtful]) {
    owners.set(block, await otherFiles.ownerOf(block))
  }

  const own = uses.block.name
  const isNamedByFile =
    !!own && !component.block.named && !uses.usesBem && blocks.rendered.includes(own)
  const needsExplicitName =
    isNamedByFile && (await hasGlobalStyles(component, own, otherFiles, check))
  return { component, uses, blocks, owners, needsExplicitName, context, tags }
}
