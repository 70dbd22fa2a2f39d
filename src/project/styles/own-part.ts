// A `<style src>` that several components share often has a block for each of them. Each component
// is checked against its own part of that sheet, so the work grows with the sheet and not with the
// sheet times its users.
import { parseClassName } from '../../classes/class-name'
import type { ClassUses } from '../../classes/class-uses'
import { classesOfStyle } from '../../classes/component-model'
import { writtenNames } from '../../classes/possible-classes'
import type { Naming } from '../../runtime/types'
import { addTo } from '../../source/lists'
import { memoize, memoizeWeakly } from '../../source/memoize'
import type { SourceFile } from '../../source/source-file'
import type { StyleSource } from '../../source/style-source'
import type { AtRule, Declaration, Style, StyleRule } from '../../stylesheet/model'
import { readStyle } from '../../stylesheet/read-style'
import { classesIn } from '../../stylesheet/selectors/query'
import { blocksOf, type SheetUsers } from '../sheet-users'

type TreeNode = StyleRule | AtRule | Declaration

/** A rule that is in no other rule, with all that is nested in it. */
interface Tree {
  nodes: TreeNode[]
  classes: string[]
}

/** A sheet's trees, sorted by who they are for. */
interface Division {
  /** The trees that have a class of some user's block. */
  byBlock: Map<string, Tree[]>
  /** All other trees, which each user checks. */
  common: Tree[]
}

function outermostRule(node: TreeNode | undefined): StyleRule | undefined {
  return node && (outermostRule(node.parent) ?? (node.type === 'rule' ? node : undefined))
}

function treesOf({ rules, atRules, declarations }: Style): Tree[] {
  const byRoot = new Map<StyleRule | undefined, TreeNode[]>()
  for (const node of [...rules, ...atRules, ...declarations])
    addTo(byRoot, outermostRule(node), node)
  return [...byRoot.values()].map(nodes => ({
    nodes,
    classes: nodes
      .flatMap(node => (node.type === 'rule' ? node.selectors : []))
      .flatMap(selector => classesIn(selector).map(({ part }) => part.value)),
  }))
}

function divide(style: Style, users: SheetUsers, naming: Naming): Division {
  const division: Division = { byBlock: new Map(), common: [] }
  for (const tree of treesOf(style)) {
    const blocks = [...new Set(tree.classes.map(name => parseClassName(name, naming).block))]
    if (!blocks.some(block => users.hasBlock(block))) division.common.push(tree)
    else for (const block of blocks) addTo(division.byBlock, block, tree)
  }
  return division
}

const divisionsOf = memoizeWeakly((users: SheetUsers) =>
  memoizeWeakly((style: Style) => divide(style, users, users.naming)),
)

/** A copy of a shared style, without the rules that are only about the blocks of other users. */
export function ownPartOf(
  style: Style,
  uses: ClassUses,
  users: SheetUsers,
  ownPath: string | undefined,
): Style {
  const { naming } = users
  if (users.sources.every(({ path }) => path === ownPath)) return style
  const { byBlock, common } = divisionsOf(users)(style)
  const saved = users.sources.find(({ path }) => path === ownPath)
  const blocks = [
    ...writtenNames(uses, naming, []).map(name => parseClassName(name, naming).block),
    ...blocksOf(uses, naming),
    // An edit may have just taken a block away, which nobody else would check.
    ...(saved ? blocksOf(saved.uses, naming) : []),
  ]
  const trees = new Set([...common, ...blocks.flatMap(block => byBlock.get(block) ?? [])])
  const nodes = [...trees].flatMap(tree => tree.nodes).sort((a, b) => a.range.start - b.range.start)
  return {
    ...style,
    rules: nodes.filter(node => node.type === 'rule'),
    atRules: nodes.filter(node => node.type === 'at-rule'),
    declarations: nodes.filter(node => node.type === 'declaration'),
  }
}

/** A sheet with one block has no part for another component, so its users need not be searched. */
export function hasSeveralBlocks(style: Style, naming: Naming): boolean {
  const [first, ...others] = classesOfStyle(style)
  const blockOf = (name: string): string => parseClassName(name, naming).block
  return others.some(name => blockOf(name) !== blockOf(first))
}

const stylesOfFile = memoizeWeakly((file: SourceFile) =>
  memoize((attributes: string) =>
    readStyle({ ...JSON.parse(attributes), range: file.range(0, file.text.length) }),
  ),
)

/** As `readStyle`, for the file of a `<style src>`. It is parsed once for all its users. */
export function readSharedStyle({
  range,
  ...attributes
}: StyleSource): ReturnType<typeof readStyle> {
  return stylesOfFile(range.file)(JSON.stringify(attributes))
}
