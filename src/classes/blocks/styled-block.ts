// Finds the block that a file's styles are written for.
import { basename, dirname } from 'node:path'
import { spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { isExact } from '../../source/unknown'
import type { AtRule, Part, Selector, StyleRule } from '../../stylesheet/model'
import { bemRules } from '../../stylesheet/selectors/query'
import { parseClassName } from '../class-name'
import type { ComponentModel } from '../component-model'
import { looksLikeTransition } from '../possible-classes'

/** A sheet whose top-level rules start with this many different blocks or tags has no block. */
const TOO_MANY_SUBJECTS = 3

/** The `card` of `_card.scss` and of `card.theme.css`. */
const SHEET_NAME = /^_?([^.]*)/
/** A sheet with one of these names is named after its folder. */
const NAMELESS_SHEET = /^(?:index|styles?|main)$/

/** The styles of one SFC or stylesheet. */
export interface Styles {
  path: string
  rules: StyleRule[]
  atRules: AtRule[]
  /** The classes that they are about. */
  styled: Part[]
}

export function nameOfSheet(path: string): string {
  const name = SHEET_NAME.exec(basename(path))![1]
  return spell(NAMELESS_SHEET.test(name) ? basename(dirname(path)) : name, true)
}

function isTopLevel({ parent }: StyleRule | AtRule): boolean {
  let outer = parent
  while (outer?.type === 'at-rule') outer = outer.parent
  return !outer
}

/** What a selector starts with: `.card` for `a.card__link span`, and `body` for `body p`. */
function startOf({ parts }: Selector, naming: Naming): string | undefined {
  const combinatorAt = parts.findIndex(({ kind }) => kind === 'combinator')
  const compound = combinatorAt < 0 ? parts : parts.slice(0, combinatorAt)
  const firstClass = compound.find(({ kind }) => kind === 'class')
  if (!firstClass) return compound.find(({ kind }) => kind === 'tag' || kind === 'id')?.text
  if (looksLikeTransition(firstClass.value)) return undefined
  return `.${parseClassName(firstClass.value, naming).block}`
}

/** The top-level rules and `@include`s whose selector we cannot tell, such as `@include b(card)`. */
export function unknownTopLevel({
  rules,
  atRules,
}: Pick<Styles, 'rules' | 'atRules'>): (StyleRule | AtRule)[] {
  const resolved = new Set(rules.filter(rule => rule.fromMixin).map(({ range }) => range))
  const hasUnknownContent = ({ name, children = [], range }: AtRule): boolean =>
    name === 'include' && !resolved.has(range) && children.some(isUnknownContent)
  return [
    ...bemRules(rules).filter(
      rule => !rule.parent && rule.selectors.some(({ unknown }) => unknown),
    ),
    ...atRules.filter(atRule => !atRule.parent && hasUnknownContent(atRule)),
  ]
}

function isUnknownContent(child: StyleRule['children'][number]): boolean {
  if (child.type === 'rule') return child.selectors.some(({ unknown }) => unknown)
  if (child.type === 'declaration') return !child.isVariable
  return !!child.children?.some(isUnknownContent)
}

function hasManySubjects(rules: StyleRule[], naming: Naming): boolean {
  const selectors = bemRules(rules)
    .filter(isTopLevel)
    .flatMap(rule => rule.selectors)
  const starts = new Set(selectors.flatMap(selector => startOf(selector, naming) ?? []))
  return starts.size >= TOO_MANY_SUBJECTS
}

/**
 * The block that a sheet is named after. `card.scss` also names `ui-card`, if that has a tenth of
 * its classes.
 */
function namedBlock(path: string, blocks: string[]): string | undefined {
  const name = nameOfSheet(path)
  const exact = blocks.find(block => spell(block, true) === name)
  if (exact) return exact
  const prefixed = blocks.filter(block => spell(block, true).endsWith(`-${name}`))
  return prefixed.length * 10 >= blocks.length ? prefixed[0] : undefined
}

/** The block that the sheet is named for, or else that of its first class. */
function blockOfSheet(styles: Styles, naming: Naming): string | undefined {
  const { path, rules, styled } = styles
  const blocks = styled.map(part => parseClassName(part.value, naming).block)
  const named = namedBlock(path, blocks)
  if (named) return named
  // A top-level selector is unresolved, so do not guess the block.
  if (unknownTopLevel(styles).length) return undefined
  return hasManySubjects(rules, naming) ? undefined : blocks[0]
}

/** For an SFC whose template shows no block. Only its styles can show that it uses BEM. */
function blockOfPlainSfc(
  component: ComponentModel,
  styles: Styles,
  naming: Naming,
): string | undefined {
  const named = namedBlock(styles.path, component.doubtfulBlocks)
  if (named || component.elements.length) return named

  const names = styles.styled.map(part => parseClassName(part.value, naming))
  const hasParts = names.some(({ element, modifier }) => element ?? modifier)
  const blocks = names.map(({ block }) => block)
  return hasParts ? blockOfSheet(styles, naming) : namedBlock(styles.path, blocks)
}

function blockOfComponent(
  component: ComponentModel,
  styles: Styles,
  naming: Naming,
): string | undefined {
  const { block: main, blocks: own, usesBem } = component
  if (!main && !usesBem) return blockOfPlainSfc(component, styles, naming)

  const blocks = styles.styled.map(part => parseClassName(part.value, naming, main).block)
  const ownStyled = own.find(block => blocks.includes(block))
  if (ownStyled || !blocks.length) return ownStyled ?? main
  // In hand-written BEM, a style for a utility or for a child's class does not make that a block.
  if (!usesBem) return undefined
  return component.exact.has(styles.styled[0].value) ? main : blocks[0]
}

/**
 * For a component, this is its main block, or else another of its blocks that has styles. If it
 * uses the directive and styles none of its blocks, this is the block of the first styled class.
 */
export function styledBlock(
  styles: Styles,
  component: ComponentModel | undefined,
  naming: Naming,
): string | undefined {
  const block = component
    ? blockOfComponent(component, styles, naming)
    : blockOfSheet(styles, naming)
  return block && isExact(block) ? block : undefined
}

/** Whether the BEM rules apply. They do to every stylesheet, and to an SFC that has a block. */
export function showsBem(
  component: ComponentModel | undefined,
  block: string | undefined,
): boolean {
  return !component || !!block || component.usesBem || component.blocks.length > 0
}
