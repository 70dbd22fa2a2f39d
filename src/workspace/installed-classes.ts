// Finds the BEM classes in an installed package. Its files only change with an install, so they are
// read from the disk and neither cached nor logged.
import { join } from 'node:path'
import { isSuffix } from '../classes/class-name'
import { delimitedWords } from '../classes/text-classes'
import type { Delimiters } from '../runtime/types'
import { entriesOf, savedText } from '../source/disk'
import { escapeRegExp } from '../source/text'
import { UNKNOWN } from '../source/unknown'
import { isCheckable } from './file-kinds'

const MAX_FILES = 5_000
const MAX_CHARACTERS = 8_000_000
/** Folders that an app does not load. Their classes would hide the project's own. */
const NOT_SHIPPED = /^(?:node_modules|docs?|demos?|examples?|tests?|__tests__|coverage|\..*)$/
const SCRIPT = /\.[cm]?js$/

/** The files of a package, those near its top first. */
function filesIn(root: string): string[] {
  const files: string[] = []
  const folders = [root]
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (!entry.isDirectory()) files.push(join(folder, entry.name))
      else if (!NOT_SHIPPED.test(entry.name)) folders.push(join(folder, entry.name))
    }
    if (files.length > MAX_FILES) break
  }
  return files
}

/**
 * A package's styles show its classes in far less text than its code does. So scripts are only read
 * in a package that has no styles.
 *
 * @param entries The scripts to read in such a package. Without them, all of its scripts are read.
 */
function filesWithClasses(root: string, entries: string[] | undefined): string[] {
  const files = filesIn(root)
  const styles = files.filter(isCheckable)
  if (styles.length) return styles
  return entries?.map(entry => join(root, entry)) ?? files.filter(path => SCRIPT.test(path))
}

/** The elements and modifiers that a package spells, and the blocks of its nested rules. */
export function classesInPackage(
  root: string,
  entries: string[] | undefined,
  delimiters: Delimiters,
): Set<string> {
  const ends = [delimiters.element, delimiters.modifier].map(escapeRegExp).join('|')
  const nestedPart = new RegExp(`&(?:${ends})`)
  const classes = new Set<string>()
  let charactersLeft = MAX_CHARACTERS
  for (const path of filesWithClasses(root, entries)) {
    const text = savedText(path)
    for (const { name } of delimitedWords(text, delimiters)) {
      if (isSuffix(name, delimiters)) continue
      // In minified CSS, the `{` after a class starts no interpolation.
      classes.add(path.endsWith('.css') ? name.replaceAll(UNKNOWN, '') : name)
    }
    if (isCheckable(path) && nestedPart.test(text)) {
      for (const [, block] of text.matchAll(/^\.([\w-]+)/gm)) {
        classes.add(block + delimiters.element + UNKNOWN)
      }
    }
    charactersLeft -= text.length
    if (charactersLeft < 0) break
  }
  return classes
}
