// Which imported sheets are a component's own, and which are a theme or a kit that it only uses.
import { findBlocks } from '../../classes/blocks/component-blocks'
import { rootsOf } from '../../classes/blocks/evidence'
import { nameOfSheet, styledBlock, unknownTopLevel } from '../../classes/blocks/styled-block'
import { parseClassName } from '../../classes/class-name'
import type { ClassUses } from '../../classes/class-uses'
import { styledClasses } from '../../classes/component-model'
import { spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { textOf } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import type { Part, Style } from '../../stylesheet/model'
import { normalName } from '../../workspace/keys'
import type { Sheet } from '../sheets/sheet'

/** The blocks that a component may turn out to have, before its styles are known. */
export function possibleBlocks(uses: ClassUses, naming: Naming): string[] {
  const onRoot = rootsOf(uses.elements).flatMap(({ classes }) => classes.map(({ name }) => name))
  const blocks = onRoot.map(name => parseClassName(name, naming, uses.block.name).block)
  const aliases = uses.aliases.map(alias => spell(alias, true))
  return [
    ...new Set([uses.block.name ?? [], aliases, blocks, [...uses.declaredBlocks]].flat()),
  ].filter(isExact)
}

const lastWordOf = (block: string): string => block.slice(block.lastIndexOf('-') + 1)

/** `ui-card` and `card` are one block, with and without a prefix. */
const mayBeSame = (a: string, b: string): boolean =>
  normalName(a).endsWith(normalName(b)) || normalName(b).endsWith(normalName(a))

function blockOf(style: Style, naming: Naming): string | undefined {
  const { rules, atRules, range } = style
  const styles = { path: range.file.path, rules, atRules, styled: styledClasses(rules) }
  return styledBlock(styles, undefined, naming)
}

/** A quick test, so that we do not compile a theme again for each component that imports it. */
export function mayBeOwnSheet(sheet: Sheet, blocks: string[], naming: Naming): boolean {
  const isNamed = blocks.some(block => mayBeSame(block, nameOfSheet(sheet.file.path)))
  const words = blocks.map(lastWordOf)
  const startsWithSuffix = /^&/m.test(sheet.code)
  if (!isNamed && !startsWithSuffix && !words.some(word => sheet.code.includes(word))) return false

  const style = sheet.style()
  if (!style || style.module) return false
  if (isNamed || startsWithSuffix) return true
  const block = blockOf(style, naming)
  if (block && blocks.some(other => mayBeSame(other, block))) return true
  return unknownTopLevel(style).some(({ range }) =>
    words.some(word => textOf(range).includes(word)),
  )
}

/** Whether a sheet is about the component's main block. */
export function isOwnSheet(style: Style, uses: ClassUses, styled: Part[], naming: Naming): boolean {
  const block = blockOf(style, naming)
  if (!block) return false
  return findBlocks(uses, [...styled, ...styledClasses(style.rules)], naming).main === block
}
