import { ClassSet } from '../classes/class-set'
import type { Naming } from '../runtime/types'
import { addTo } from '../source/lists'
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

export async function sourcesAt({ view }: ProjectFiles, paths: string[]): Promise<ClassSource[]> {
  const sources: ClassSource[] = []
  for (const path of paths) {
    const source = await sourceAt(view, path)
    if (source) sources.push(source)
  }
  return sources
}

/**
 * The facts of all files that make classes of a block without spelling them.
 *
 * @param ownPath The checked file. Most often it is the only one, and then nothing is parsed again.
 */
export async function factsOfMakers(
  files: ProjectFiles,
  block: string,
  naming: Naming,
  ownPath: string,
): Promise<BlockFacts | undefined> {
  const keys = makerKeysOf(block, naming)
  const paths = files.shared(['makers', keys], files => files.sourcesUnder(keys))
  if (paths.every(path => path === ownPath)) return undefined
  return files.shared(['facts of makers', block, keys], async files => {
    const sources = await sourcesAt(files, files.sourcesUnder(keys))
    return new BlockFacts(sources, block, naming, true)
  })
}

export function factsOfFile(
  files: ProjectFiles,
  path: string,
  block: string,
  naming: Naming,
): Promise<BlockFacts> {
  return files.shared(
    ['facts of file', path, block],
    async files => new BlockFacts(await sourcesAt(files, [path]), block, naming),
  )
}
