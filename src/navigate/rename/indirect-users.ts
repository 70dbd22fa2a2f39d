// Files that make classes of a block without naming it: they import its helper or its name, are
// handed its helper, or inherit its `block` option. A rename cannot follow them, so it refuses.
import { withoutComments } from '../../classes/no-class'
import { nameFromPath } from '../../component/script/block-name'
import { mayGiveBlock } from '../../project/class-source'
import type { FileModel } from '../../project/file-model'
import { escapeRegExp } from '../../source/text'
import { normalName } from '../../workspace/keys'
import type { Reader } from '../reader'
import { placeOf, Refusal } from './refusal'
import type { ScopeFile } from './scope'
import type { Subject } from './subject'

/** `export const b = useBem('card')` or `export default 'card'`. The groups are both names. */
const EXPORTED =
  /\bexport\s+(?:const\s+([\w$]+)[^=;]{0,80}=|default)\s*(?:[\w$.]+\(\s*)?["'`]([\w-]+)["'`]/g
const INHERITS = /\b(?:extends|mixins)\s*:|\.extend\(/
const WORD = /[\p{L}\p{N}][\p{L}\p{N}-]*/gu
/** As a call, an option or an import, and not as a word of a comment. */
const PROVIDES = /\bprovide\s*(?:[(<:,}]|as\b)/
/** A component that takes a helper from a slot, or by injection. */
const TAKES_HELPER = /\binject\s*(?:[(<:,}]|as\b)|(?:v-slot|#|slot-scope)[\w:-]*="/

/** The groups are the path of an import, and the name of a tag. */
const IMPORT_OR_TAG = /\bfrom\s*["']([^"'\n]{1,300})|<([a-z][\w-]*)/gi

type TextTest = (text: string) => boolean

/** For each way in which a file offers its block, a test of whether another file takes it. */
function waysToTake({ file, uses, options }: FileModel, block: string): TextTest[] {
  const ownName = normalName(nameFromPath(file.path) ?? '')
  const usesFile: TextTest = text =>
    [...text.matchAll(IMPORT_OR_TAG)].some(
      ([, request, tag]) => normalName(tag ?? nameFromPath(request) ?? '') === ownName,
    )

  const tests: TextTest[] = []
  for (const [, variable = '', name] of file.text.matchAll(EXPORTED)) {
    if (mayGiveBlock(name, block)) tests.push(text => text.includes(variable) && usesFile(text))
  }
  if (uses.block.name !== block) return tests

  if (uses.sharesHelper || (uses.usesBem && PROVIDES.test(file.text))) {
    tests.push(text => TAKES_HELPER.test(text) && (text.includes('inject') || usesFile(text)))
  }
  const option = `${options.settings.priorityBlockName}:`
  if (new RegExp(`\\b${escapeRegExp(option)}\\s*["'\`]`).test(file.text)) {
    tests.push(text => INHERITS.test(text) && !text.includes(option) && usesFile(text))
  }
  return tests
}

/** An element is named in a string, a directive or after its delimiter. A modifier may be any word. */
function offsetOfName({ file, options }: FileModel, subject: Subject): number | undefined {
  const { className, start, names } = subject
  const signs = [`${options.directiveName}:`, names.naming.element].map(escapeRegExp).join('|')
  const beforeElement = new RegExp(`(?:${signs}|\\(\\s*["'\`])$`)
  const text = withoutComments(file.text)
  const found = [...text.matchAll(WORD)].find(
    ({ 0: word, index }) =>
      normalName(word.split(names.naming.modifier)[0]) === normalName(className.slice(start)) &&
      (subject.kind === 'modifier' ||
        beforeElement.test(text.slice(Math.max(0, index - 40), index))),
  )
  return found?.index
}

export async function refuseIndirectUsers(
  subject: Subject,
  files: ScopeFile[],
  reader: Reader,
): Promise<void> {
  for (const { model: offering } of files) {
    for (const takesIt of waysToTake(offering, subject.block)) {
      for (const path of reader.filesWhere(takesIt)) {
        const model = await reader.model(path)
        // A component of the block has its names read in full.
        if (!model || model === offering || model.uses.block.name === subject.block) continue
        const offset = offsetOfName(model, subject)
        if (offset === undefined) continue
        throw new Refusal(
          `"${subject.className}" may be built at run time at ${placeOf(model.file.range(offset, offset))}, ` +
            'which takes its block or its helper from another file.',
        )
      }
    }
  }
}
