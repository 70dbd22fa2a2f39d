// A selector of a global sheet can be compared with a template when one component renders its block.
import { modelComponent, type ComponentModel } from '../../classes/component-model'
import { rendersBlock } from '../../project/block-writers'
import type { ClassSource } from '../../project/class-source'
import type { RuleContext } from '../define-rule'
import { classesOfBlockIn } from './styling'

export interface Renderer {
  source: ClassSource
  component: ComponentModel
}

/** The one SFC that renders a block of the project. Other projects may render a published one. */
export async function soleRendererOf(
  block: string,
  context: RuleContext<unknown, any>,
): Promise<Renderer | undefined> {
  const { otherFiles, styling, naming } = context
  const rendering = (await otherFiles.writersOf(block)).filter(writer =>
    rendersBlock(writer, block),
  )
  if (rendering.length !== 1 || !rendering[0].source.sfc || otherFiles.publishesStyles)
    return undefined

  const [{ source }] = rendering
  const styled = classesOfBlockIn(block, styling.local())
  return { source, component: modelComponent(source.uses, naming, styled, false) }
}
