// The components that share one stylesheet, as a `<style src>` or through an import.
import { hasDelimiter, parseClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import { modelComponent } from '../classes/component-model'
import type { Naming } from '../runtime/types'
import { addTo } from '../source/lists'
import { lazy } from '../source/require'
import type { Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import { blockKey, LOADS_ANY_SHEET, wordKey } from '../workspace/keys'
import type { View } from '../workspace/view'
import { SourceGroup, sourcesAt } from './block-facts'
import { type ClassSource, sheetsOf } from './class-source'
import { makerKeysOf, type ProjectFiles } from './project-files'
import { possibleBlocks } from './styles/own-sheets'

/** Classes, each with its place in a template if it has one. */
export type Places = Map<string, Range | undefined>

/** The blocks that a component may be about: by its names, its root or the elements that it writes. */
export function blocksOf(uses: ClassUses, naming: Naming): Set<string> {
  const written = uses.elements.flatMap(({ classes }) => classes.map(({ name }) => name))
  const withElements = [...written, ...uses.made]
    .map(name => parseClassName(name, naming, uses.block.name))
    .filter(({ block, element }) => element !== undefined && isExact(block))
  return new Set([...possibleBlocks(uses, naming), ...withElements.map(({ block }) => block)])
}

/** The users of a sheet, without what the disk holds of the component that is being checked. */
export interface OtherUsers {
  all: SheetUsers
  /** Whether one of them is about a block. */
  hasBlock: (block: string) => boolean
  /** A user that we could not read in full may write any class. */
  mayWrite: (name: string, block: string) => boolean
  /** Those that have `v-html`, or pass their BEM helper to other code. */
  withUnseenMarkup: ClassSource[]
  /** Their classes and the component's. All users get the same order, and so the same warnings. */
  placesWith: (own: Places) => Places
}

/** All users of a sheet. Their classes are merged once, however many of them are checked. */
export class SheetUsers {
  private readonly byBlock = new Map<string, ClassSource[]>()
  private readonly incomplete: ClassSource[]
  private readonly withUnseenMarkup: ClassSource[]

  /** @param sources Sorted by path. */
  constructor(
    readonly sources: ClassSource[],
    readonly naming: Naming,
  ) {
    for (const user of sources) {
      for (const block of blocksOf(user.uses, naming)) addTo(this.byBlock, block, user)
    }
    this.incomplete = sources.filter(({ uses }) => uses.unbounded)
    this.withUnseenMarkup = sources.filter(({ uses }) => uses.htmlHosts.length || uses.sharesHelper)
  }

  hasBlock(block: string): boolean {
    return this.byBlock.has(block)
  }

  without(ownPath: string | undefined): OtherUsers {
    return {
      all: this,
      hasBlock: block => hasOther(this.byBlock.get(block) ?? [], ownPath),
      mayWrite: (name, block) =>
        hasOther(this.incomplete, ownPath) ||
        hasOther(this.group().factsOf(block).sourcesOf(name), ownPath),
      withUnseenMarkup: this.withUnseenMarkup.filter(({ path }) => path !== ownPath),
      placesWith: own => this.placesWith(own, ownPath),
    }
  }

  private placesWith(own: Places, ownPath: string | undefined): Places {
    const places: Places = new Map()
    for (const [name, holders] of this.places()) {
      const first = holders.find(({ path }) => path !== ownPath || own.has(name))
      if (first) places.set(name, first.path === ownPath ? own.get(name) : first.range)
    }
    for (const [name, range] of own) places.set(name, places.get(name) ?? range)
    return places
  }

  private readonly group = lazy(() => new SourceGroup(this.sources, this.naming))

  private readonly places = lazy(() => {
    const holders = new Map<string, { path: string; range?: Range }[]>()
    for (const { path, uses } of this.sources) {
      for (const [name, range] of modelComponent(uses, this.naming, [], false).places()) {
        if (hasDelimiter(name, this.naming)) addTo(holders, name, { path, range })
      }
    }
    return holders
  })
}

function hasOther(users: Iterable<ClassSource>, ownPath: string | undefined): boolean {
  for (const { path } of users) {
    if (path !== ownPath) return true
  }
  return false
}

export async function usersAmong(
  view: View,
  candidates: string[],
  sheetPath: string,
): Promise<ClassSource[]> {
  const users: ClassSource[] = []
  for (const source of await sourcesAt(view, candidates)) {
    const sheets = await sheetsOf(view, source)
    if (sheets.some(({ file }) => view.locate(file.path) === sheetPath)) users.push(source)
  }
  return users.sort((a, b) => (a.path < b.path ? -1 : 1))
}

/**
 * The SFCs that may use a sheet. Those in `direct` name it. Those in `indirect` have its block and
 * load some other sheet, which may import it.
 */
export function possibleUsers(
  files: ProjectFiles,
  sheetPath: string,
  block: string | undefined,
  naming: Naming,
): { direct: string[]; indirect: string[] } {
  const keys = files.loaderKeysOf(sheetPath)
  const blockKeys = block ? [wordKey(block), blockKey(block), ...makerKeysOf(block, naming)] : []
  const loadsOther = (files: ProjectFiles, path: string): boolean =>
    files.has(LOADS_ANY_SHEET, path) && !keys.some(key => files.has(key, path))
  return {
    direct: files.shared(['direct users', keys], files => files.sourcesUnder(keys)),
    indirect: files.shared(['indirect users', keys, blockKeys], files =>
      files.sourcesUnder(blockKeys).filter(path => loadsOther(files, path)),
    ),
  }
}

/**
 * @param sheetPath A real path.
 * @param block The block that the sheet is written for.
 */
export function usersOfSheet(
  files: ProjectFiles,
  sheetPath: string,
  block: string | undefined,
  naming: Naming,
): Promise<SheetUsers> {
  // Most often the block adds no candidate, and then all blocks of a sheet share one result.
  const hasIndirect = possibleUsers(files, sheetPath, block, naming).indirect.length > 0
  const searched = hasIndirect ? block : undefined
  return files.shared(['sheet users', sheetPath, searched, naming.namespace], async files => {
    const { direct, indirect } = possibleUsers(files, sheetPath, searched, naming)
    return new SheetUsers(await usersAmong(files.view, [...direct, ...indirect], sheetPath), naming)
  })
}
