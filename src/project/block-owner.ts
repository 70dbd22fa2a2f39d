// Whose block it is. That decides what a class which nothing writes means: in the project's own
// block it is dead, and in a library's block it is normal.
import { childNamesOf } from '../classes/blocks/evidence'
import type { ClassUses } from '../classes/class-uses'
import { nameFromPath } from '../component/script/block-name'
import { spell } from '../runtime/names'
import type { Naming } from '../runtime/types'
import { normalName } from '../workspace/keys'
import { makesBlock, rendersBlock, writersOfBlock, type BlockWriter } from './block-writers'
import type { Libraries } from './libraries'
import type { ProjectFiles } from './project-files'

/**
 * - `project`: the project's templates render it, and no dependency has it
 * - `library`: a dependency has it, or it is named like one
 * - `nobody`: the project writes none of its elements, and all dependencies were read
 * - `unknown`: the project does not render it, and a package that we could not read may
 */
export type BlockOwner = 'project' | 'library' | 'nobody' | 'unknown'

const prefixOf = (name: string): string | undefined => /^[a-z]+-/.exec(spell(name, true))?.[0]

/** Whether a block is named like a child component or an imported package: `v-card` beside `<v-btn>`. */
export function isNamedLikeImport(block: string, { elements, packageWords }: ClassUses): boolean {
  const name = spell(block, true)
  const prefix = prefixOf(block)
  // A longer first word, as in `product-card`, is the project's own vocabulary.
  const sharesPrefix = (tag: string): boolean =>
    !!prefix && prefix.length <= 4 && tag.startsWith(prefix)
  const tags = [...childNamesOf(elements)]
  return packageWords.has(name.split('-')[0]) || tags.some(tag => tag === name || sharesPrefix(tag))
}

/** The names of the project's own components, after `normalName`. */
function componentNames(files: ProjectFiles): Set<string> {
  return files.shared(['component names'], files => {
    const components = files.sourcesUnder().filter(path => /\.(?:vue|[jt]sx)$/.test(path))
    return new Set(components.map(path => normalName(nameFromPath(path) ?? '')))
  })
}

/** Whether each child in a template is a component of the project, and so no library's. */
function hasOnlyOwnChildren({ elements }: ClassUses, files: ProjectFiles): boolean {
  return [...childNamesOf(elements)].every(tag => componentNames(files).has(normalName(tag)))
}

/** Whether we know the classes of every library that may put one among a template's tags. */
export function knowsLibrariesOf(
  uses: ClassUses,
  libraries: Libraries,
  files: ProjectFiles,
): boolean {
  return libraries.areAllRead && (libraries.areDeclared || hasOnlyOwnChildren(uses, files))
}

export async function ownerOf(
  block: string,
  files: ProjectFiles,
  libraries: Libraries,
  naming: Naming,
): Promise<BlockOwner> {
  const writers = await writersOfBlock(files, block, naming)
  if (writers.some(({ source }) => makesBlock(source.uses, block, naming))) return 'project'
  if (libraries.hasBlock(block)) return 'library'

  const rendering = writers.filter(writer => rendersBlock(writer, block))
  const hasComponent = rendering.some(
    ({ evidence, classes, source }) =>
      evidence?.isOnRoot && classes.has(block) && !source.uses.packageWords.has(block),
  )
  if (hasComponent) return 'project'
  if (libraries.mayBuildBlock(block)) return 'library'
  if (rendering.length && libraries.areAllRead && libraries.areDeclared) return 'project'
  if (writers.some(({ source }) => isNamedLikeImport(block, source.uses))) return 'library'
  if (rendering.length) return 'project'

  // Its elements only stand in the slots of children.
  const inSlots = writers.filter(({ evidence }) => evidence?.writesElement)
  if (inSlots.length) {
    const isOwn = ({ source: { uses } }: BlockWriter): boolean =>
      hasOnlyOwnChildren(uses, files) || knowsLibrariesOf(uses, libraries, files)
    return inSlots.every(isOwn) ? 'project' : 'unknown'
  }

  // The styles of a project without components are for the markup of some other project.
  return libraries.areAllRead && componentNames(files).size ? 'nobody' : 'unknown'
}
