import { parseClassName } from '../classes/class-name'
import { ClassSet } from '../classes/class-set'
import type { ClassUses } from '../classes/class-uses'
import { writtenNames } from '../classes/possible-classes'
import type { Naming } from '../runtime/types'
import { addTo } from '../source/lists'
import { memoize } from '../source/memoize'
import { isExact } from '../source/unknown'
import type { View } from '../workspace/view'
import { classesOfBlock, type ClassSource, mayGiveBlock, sourceAt } from './class-source'
import { makerKeysOf, type ProjectFiles } from './project-files'

/** Which of some files write each class of one block. It is built once, however many checks ask. */
export class BlockFacts {
  /** The files that export a helper of the block. Any file that imports it may make any class. */
  readonly exporters: ClassSource[]
  private readonly classes: ClassSet
  /** By a class as the files write it, which may be partly unknown. */
  private readonly sources = new Map<string, ClassSource[]>()

  /** @param namesBlock The files were picked because they have the block's name. */
  constructor(sources: ClassSource[], block: string, naming: Naming, namesBlock?: boolean) {
    this.classes = new ClassSet(naming, [block])
    for (const source of sources) {
      for (const name of new Set(classesOfBlock(source.uses, block, naming, namesBlock))) {
        this.classes.add(name)
        addTo(this.sources, name, source)
      }
    }
    this.exporters = sources.filter(({ uses }) =>
      uses.exportedHelpers.some(name => mayGiveBlock(name, block)),
    )
  }

  *sourcesOf(name: string): Generator<ClassSource> {
    for (const written of this.classes.matching(name)) yield* this.sources.get(written)!
  }
}

/** Some files, sorted by the blocks that they write, so that each block looks only at its own. */
export class SourceGroup {
  private readonly byBlock = new Map<string, ClassSource[]>()
  /** The files that may write classes of a block which they do not spell. */
  private readonly open: ClassSource[] = []

  /** @param namesBlock As in `BlockFacts`. */
  constructor(
    sources: ClassSource[],
    private readonly naming: Naming,
    private readonly namesBlock?: boolean,
  ) {
    for (const source of sources) {
      const { uses } = source
      const names = [...writtenNames(uses, naming, []), ...uses.transitions]
      const blocks = new Set(names.map(name => parseClassName(name, naming).block))
      if (hasUnseenBlocks(uses) || ![...blocks].every(isExact)) this.open.push(source)
      else for (const block of blocks) addTo(this.byBlock, block, source)
    }
  }

  readonly factsOf: (block: string) => BlockFacts = memoize(block => {
    const spelling = this.byBlock.get(parseClassName(block, this.naming).block) ?? []
    return new BlockFacts([...spelling, ...this.open], block, this.naming, this.namesBlock)
  })
}

function hasUnseenBlocks(uses: ClassUses): boolean {
  const { block, unbounded, helpers, helperCalls, exportedHelpers } = uses
  if (helpers.length) return true
  const mayBeRenamed = block.name !== undefined && !block.settled
  return mayBeRenamed || unbounded || helperCalls.length > 0 || exportedHelpers.length > 0
}

export async function sourcesAt(view: View, paths: string[]): Promise<ClassSource[]> {
  const sources: ClassSource[] = []
  for (const path of paths) {
    const source = await sourceAt(view, path)
    if (source) sources.push(source)
  }
  return sources
}

/**
 * The facts of the files that make classes of a block without spelling them, as a directive does.
 *
 * @param ownPath The checked file. Most often it is the only one, and then nothing is parsed again.
 */
export async function factsOfMakers(
  files: ProjectFiles,
  block: string,
  naming: Naming,
  ownPath: string,
): Promise<BlockFacts[]> {
  const facts: BlockFacts[] = []
  for (const key of makerKeysOf(block, naming)) {
    if (!files.hasOtherThan(key, ownPath)) continue
    const group = await files.shared(['makers', key], async files => {
      return new SourceGroup(await sourcesAt(files.view, files.sourcesUnder([key])), naming, true)
    })
    facts.push(group.factsOf(block))
  }
  return facts
}

export async function factsOfFile(
  files: ProjectFiles,
  path: string,
  block: string,
  naming: Naming,
): Promise<BlockFacts> {
  const group = await files.shared(['one source', path], async ({ view }) => {
    return new SourceGroup(await sourcesAt(view, [path]), naming)
  })
  return group.factsOf(block)
}
