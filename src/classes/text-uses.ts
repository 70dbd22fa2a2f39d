import { nameFromPath } from '../component/script/block-name'
import { declaredBlockNames } from '../component/sfc/mentions'
import type { ComponentSettings } from '../component/sfc/settings'
import { baseClass, blockClass } from '../runtime/names'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { UNKNOWN } from '../source/unknown'
import { refOf, type ClassRef } from './class-ref'
import type { ClassUses } from './class-uses'
import type { TextKind } from './no-class'
import { addWordsOfText, refsInText } from './text-classes'

/** A Markdown page only becomes a component in its host, so we find its directives by their look. */
function directivesInPage(file: SourceFile, options: ComponentSettings): ClassRef[] {
  const { directiveName, settings: naming } = options
  const directive = new RegExp(
    String.raw`[\s(]${escapeRegExp(directiveName)}(?:-block:[\w-]+|:([\w-]+))?(=?)`,
    'g',
  )
  return [...file.text.matchAll(directive)].flatMap(match => {
    const { 0: written, 1: element, 2: hasValue, index } = match
    const base = baseClass(UNKNOWN, element, naming)
    const classes = hasValue ? [base, base + naming.modifier + UNKNOWN] : [base]
    const place = file.range(index + 1, index + written.length)
    return classes.map(name => refOf(name, place, 'built', { naming }))
  })
}

export function noClassUses(): ClassUses {
  return {
    block: { settled: false },
    aliases: [],
    exportedHelpers: [],
    packageWords: new Set(),
    hasDirectives: false,
    declaredBlocks: new Set(),
    elements: [],
    made: new Set(),
    words: new Set(),
    transitions: new Set(),
    unbounded: false,
    htmlHosts: [],
    helpers: [],
    helperCalls: [],
    sharesHelper: false,
    usesBem: false,
    refs: () => [],
  }
}

/** The classes of a file that we have no parser for, such as a server's template. */
export function readTextUses(
  file: SourceFile,
  kind: TextKind,
  options: ComponentSettings,
): ClassUses {
  const { settings: naming } = options
  const uses = noClassUses()
  addWordsOfText(file.text, kind, uses.words, naming)
  // A page's own block is named after its file. Without a parser, we cannot tell which directive
  // is in which block, so each counts for all.
  const declared = declaredBlockNames(file.text, options.directiveName)
  const own = kind === 'markdown' ? [nameFromPath(file.path) ?? ''] : []
  for (const block of [...own, ...declared].map(name => blockClass(name, naming))) {
    for (const { name } of directivesInPage(file, options))
      uses.words.add(block + name.slice(UNKNOWN.length))
  }
  uses.refs = () => [
    ...refsInText(file.range(0, file.text.length), { naming }, kind),
    ...(kind === 'markdown' ? directivesInPage(file, options) : []),
  ]
  return uses
}
