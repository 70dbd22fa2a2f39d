// The files that write a block, and what their markup shows about whose block it is.
import { gatherEvidence, type Evidence } from '../classes/blocks/evidence'
import { parseClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import type { Naming } from '../runtime/types'
import { isExact } from '../source/unknown'
import { blockKey, wordKey } from '../workspace/keys'
import { sourcesAt } from './block-facts'
import { classesOfBlock, type ClassSource } from './class-source'
import type { ProjectFiles } from './project-files'
import { makerKeysOf } from './project-files'

/** A file that writes some class of a block. */
export interface BlockWriter {
  source: ClassSource
  /** The classes of the block that it is known to write. */
  classes: Set<string>
  /** What its tags show of the block, if they have any of its classes. */
  evidence?: Evidence
}

function writerAt(source: ClassSource, block: string, naming: Naming): BlockWriter | undefined {
  const { uses } = source
  const classes = classesOfBlock(uses, block, naming).filter(
    name => isExact(name) && parseClassName(name, naming, block).block === block,
  )
  const evidence = evidenceOf(uses, naming).get(block)
  return classes.length || evidence ? { source, classes: new Set(classes), evidence } : undefined
}

const evidenceByUses = new WeakMap<ClassUses, Map<string, Evidence>>()

function evidenceOf(uses: ClassUses, naming: Naming): Map<string, Evidence> {
  if (!evidenceByUses.has(uses)) {
    const all = gatherEvidence(uses, [], naming)
    evidenceByUses.set(uses, new Map(all.map(evidence => [evidence.block, evidence])))
  }
  return evidenceByUses.get(uses)!
}

/** A quick test on an SFC's text: it has an attribute such as `v-html`, or a `<template src>`. */
const MAY_INJECT_HTML = /[-:]html\b|innerHTML|<template\s[^>]*\bsrc\b/i

function possibleWriters(files: ProjectFiles, block: string, naming: Naming): string[] {
  const scanned = parseClassName(block, naming).block
  const keys = [wordKey(block), blockKey(scanned), ...makerKeysOf(block, naming)]
  return files.sourcesUnder(keys).sort()
}

/** Sorted by path. */
export function writersOfBlock(
  files: ProjectFiles,
  block: string,
  naming: Naming,
): Promise<BlockWriter[]> {
  return files.shared(['writers', block, naming.namespace], async files => {
    const sources = await sourcesAt(files.view, possibleWriters(files, block, naming))
    return sources.flatMap(source => writerAt(source, block, naming) ?? [])
  })
}

/** The writers that may have `v-html`. A class such as `row` has hundreds, and few need parsing. */
export function htmlWritersOfBlock(
  files: ProjectFiles,
  block: string,
  naming: Naming,
): Promise<BlockWriter[]> {
  return files.shared(['html writers', block, naming.namespace], async files => {
    const { view } = files
    const paths = possibleWriters(files, block, naming)
    const sources = await sourcesAt(
      view,
      paths.filter(path => MAY_INJECT_HTML.test(view.textAt(path))),
    )
    return sources.flatMap(source => writerAt(source, block, naming) ?? [])
  })
}

/** Whether a file makes a block with the directive, `useBem()` or `b()`. */
export function makesBlock(uses: ClassUses, block: string, naming: Naming): boolean {
  if (uses.hasDirectives && uses.block.name === block) return true
  return [...uses.made].some(name => parseClassName(name, naming, block).block === block)
}

/**
 * Whether a file builds a block's markup. Giving a modifier to a child, or an element to a child's
 * slot, is not enough, since a library's block is used in that way too.
 */
export function rendersBlock({ classes, evidence }: BlockWriter, block: string): boolean {
  // A render function or a server's template has no tags for us to look at. The block's name alone
  // may be any string, and one of its parts alone may be handed to a library.
  if (!evidence) return classes.has(block) && classes.size > 1
  if (evidence.isChild) return false
  return evidence.writesOwnElement || (evidence.isWritten && classes.has(block))
}
