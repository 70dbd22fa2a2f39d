// A directive takes its block from the name of its file. So a file that is renamed loses its global
// styles: they are now for a block that nothing writes, and its own block has none.
import { parseClassName } from '../../classes/class-name'
import type { ClassUses } from '../../classes/class-uses'
import { rendersBlock } from '../../project/block-writers'
import type { ClassSource } from '../../project/class-source'
import { spell } from '../../runtime/names'
import type { Naming } from '../../runtime/types'
import { isExact } from '../../source/unknown'
import type { Part } from '../../stylesheet/model'
import type { RuleContext } from '../define-rule'
import { classesOfBlockIn } from './styling'

/** One element in common may be chance, as many blocks have a `title`. */
const MIN_COMMON_ELEMENTS = 2
const MIN_COMMON_SHARE = 0.6

const sortedWords = (block: string): string => spell(block, true).split('-').sort().join()

function elementsAmong(classes: string[], block: string, naming: Naming): string[] {
  const names = classes.filter(isExact).map(name => parseClassName(name, naming, block))
  return [...new Set(names.flatMap(name => (name.block === block && name.element) || []))]
}

function elementsOfDirectives(
  { elements, block, hasDirectives }: ClassUses,
  naming: Naming,
): string[] {
  const classes = elements.flatMap(({ classes }) => classes)
  const made = classes.filter(({ origin }) => origin === 'directive').map(({ name }) => name)
  return block.settled && hasDirectives ? elementsAmong(made, block.name!, naming) : []
}

/** Whether the elements that are styled for `block` are those of a component's directives. */
function fits(uses: ClassUses, block: string, styled: string[], naming: Naming): boolean {
  const written = elementsOfDirectives(uses, naming)
  const common = written.filter(element => styled.includes(element)).length
  if (!common || block === uses.block.name) return false
  if (sortedWords(block) === sortedWords(uses.block.name!)) return true
  const share = common / Math.max(written.length, styled.length)
  return common >= MIN_COMMON_ELEMENTS && share >= MIN_COMMON_SHARE
}

/** The rules of other files whose styles are not scoped, and so apply to any component. */
async function globalClassesOf(
  block: string,
  { styling }: RuleContext<unknown, any>,
): Promise<Part[]> {
  const classes = classesOfBlockIn(block, await styling.elsewhere(block))
  return classes.filter(({ rule }) => !rule.style.scoped)
}

/** For a component whose block has no style: the first class of the block that it used to have. */
export async function findFormerBlock(
  context: RuleContext<unknown, any>,
): Promise<Part | undefined> {
  const { naming, otherFiles } = context
  const uses = context.component?.uses
  const written = elementsOfDirectives(uses!, naming)
  if (!written.length || (await globalClassesOf(uses!.block.name!, context)).length)
    return undefined

  const count = Math.min(written.length, MIN_COMMON_ELEMENTS)
  const blocks = await otherFiles.blocksStyling(written, count)
  for (const block of new Set(blocks)) {
    const classes = await globalClassesOf(block, context)
    const styled = elementsAmong(
      classes.map(({ value }) => value),
      block,
      naming,
    )
    if (!fits(uses!, block, styled, naming)) continue

    const writers = await otherFiles.writersOf(block)
    const isInUse = writers.some(
      writer => writer.source.path !== otherFiles.ownPath && rendersBlock(writer, block),
    )
    if (!isInUse && !otherFiles.libraries()?.hasBlock(block)) return classes[0]
  }
  return undefined
}

/** For a block that nothing writes: the component that used to have it. */
export async function findRenamedComponent(
  block: string,
  context: RuleContext<unknown, any>,
): Promise<ClassSource | undefined> {
  const { styling, naming, otherFiles } = context
  const styled = elementsAmong(
    classesOfBlockIn(block, styling.local()).map(({ value }) => value),
    block,
    naming,
  )
  for (const element of styled) {
    for (const source of await otherFiles.withDirectiveFor(element)) {
      if (!fits(source.uses, block, styled, naming)) continue
      const name = source.uses.block.name!
      const indexes = [styling.local(), await styling.elsewhere(name)]
      if (indexes.every(index => !classesOfBlockIn(name, index).length)) return source
    }
  }
  return undefined
}
