// With the scope `directive`, a stylesheet is only checked for the blocks that a directive,
// `useBem()` or `b()` makes. So a project can adopt the checks one block at a time.
import { parseClassName } from '../../classes/class-name'
import type { Naming } from '../../runtime/types'
import { memoize } from '../../source/memoize'
import type { SourceFile } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import {
  ancestorsOf,
  type AtRule,
  type Declaration,
  type Style,
  type StyleRule,
} from '../../stylesheet/model'
import { emittedClasses } from '../../stylesheet/selectors/query'
import { namesInStyle } from '../../workspace/scan-styles'
import type { View } from '../../workspace/view'
import type { OtherFiles } from '../other-files'
import { makerKeysOf, ProjectFiles } from '../project-files'

type StyleNode = StyleRule | AtRule | Declaration

/** A class, or an `@include` that may make one. */
const MAY_HAVE_CLASS = /\.[a-z_#@{]|@include|^\s*\+/im

/** A quick test, so that a sheet about other blocks is neither parsed nor compiled. */
export function mayStyleDirectives(
  view: View,
  { path, text }: SourceFile,
  naming: Naming,
): boolean {
  const realPath = view.locate(path)
  if (!realPath || !MAY_HAVE_CLASS.test(text)) return false

  const { classes, words } = namesInStyle(path, text, naming)
  const blocks = new Set([...classes.map(({ block }) => block), ...words])
  const keys = [...blocks].flatMap(block => makerKeysOf(block, naming))
  return ProjectFiles.around(view.inner(), realPath).sourcesUnder(keys).length > 0
}

/** The offset of the outermost rule or `@include` around a node. It is the same in every model. */
function treeOf(node: StyleNode): number | undefined {
  const startsTree = (outer: StyleNode): boolean =>
    outer.type === 'rule' || (outer.type === 'at-rule' && outer.name === 'include')
  return [node, ...ancestorsOf(node)].findLast(startsTree)?.range.start
}

/** The offsets of the outermost rules that have a class of such a block. */
export async function treesInScope(
  { rules }: Style,
  otherFiles: OtherFiles,
  naming: Naming,
): Promise<Set<number>> {
  const isInScope = memoize((block: string) => otherFiles.isMadeByUs(block))
  const trees = new Set<number>()
  for (const rule of rules) {
    for (const name of emittedClasses([rule])) {
      const { block } = parseClassName(name, naming)
      if (isExact(block) && (await isInScope(block))) trees.add(treeOf(rule)!)
    }
  }
  return trees
}

/** A copy of a style with only some of its outermost rules, and with its variables. */
export function withOnlyTrees(style: Style, trees: Set<number>): Style {
  const isKept = (node: StyleNode): boolean => {
    const tree = treeOf(node)
    return tree === undefined ? node.type === 'declaration' && node.isVariable : trees.has(tree)
  }
  return {
    ...style,
    rules: style.rules.filter(isKept),
    atRules: style.atRules.filter(isKept),
    declarations: style.declarations.filter(isKept),
  }
}
