// A file can make classes of a block without naming the block. It may import or inject `b`, or
// inherit the `block` option. A rename cannot edit such a file safely, so it refuses.
import { textBefore, withoutComments } from '../../classes/no-class'
import { nameFromPath } from '../../component/script/block-name'
import { mayGiveBlock } from '../../project/class-source'
import type { FileModel } from '../../project/file-model'
import { escapeRegExp } from '../../source/text'
import { normalName } from '../../workspace/keys'
import { placeOf, Refusal } from './refusal'
import type { RenameContext } from './related-files'
import { oldNameOf, type RenameTarget } from './target'

/** `export const b = useBem('card')` or `export default 'card'`. The groups are `b` and `card`. */
const EXPORTED =
  /\bexport\s+(?:const\s+([\w$]+)[^=;]{0,80}=|default)\s*(?:[\w$.]+\(\s*)?["'`]([\w-]+)["'`]/g
const INHERITS = /\b(?:extends|mixins)\s*:|\.extend\(/
const WORD = /[\p{L}\p{N}][\p{L}\p{N}-]*/gu
/** `provide` as a call, an option or an import, and not as a word in a comment. */
const PROVIDES = /\bprovide\s*(?:[(<:,}]|as\b)/
/** A component that takes a helper from a slot, or by injection. */
const TAKES_HELPER = /\binject\s*(?:[(<:,}]|as\b)|(?:v-slot|#|slot-scope)[\w:-]*="/

/** The groups are the path of an import, and the name of a tag. */
const IMPORT_OR_TAG = /\bfrom\s*["']([^"'\n]{1,300})|<([a-z][\w-]*)/gi

type TextTest = (text: string) => boolean

/** A file may export, provide or pass on its block. Each test finds files that receive it. */
function testsForUsers({ file, uses, options }: FileModel, block: string): TextTest[] {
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

/** Finds an element in `v-bem:title`, `__title` or `b('title')`. A modifier may be any word. */
function offsetOfName({ file, options }: FileModel, target: RenameTarget): number | undefined {
  const { element, modifier } = target.names.naming
  const signs = [`${options.directiveName}:`, element].map(escapeRegExp).join('|')
  const beforeElement = new RegExp(`(?:${signs}|\\(\\s*["'\`])$`)
  const text = withoutComments(file.text)
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (normalName(word.split(modifier)[0]) !== normalName(oldNameOf(target))) continue
    if (target.kind !== 'element' || beforeElement.test(textBefore(text, index))) return index
  }
}

export async function refuseIndirectUsers({ target, files, reader }: RenameContext): Promise<void> {
  for (const { model: provider } of files) {
    const paths = testsForUsers(provider, target.block).flatMap(test => reader.filesWhere(test))
    for (const path of paths) {
      const model = await reader.model(path)
      // A component that has the block itself is renamed in the normal way.
      if (!model || model === provider || model.uses.block.name === target.block) continue
      const start = offsetOfName(model, target)
      if (start === undefined) continue
      throw new Refusal(
        `"${target.className}" may be built at run time at ${placeOf({ file: model.file, start })}, ` +
          'which takes its block or its helper from another file.',
      )
    }
  }
}
