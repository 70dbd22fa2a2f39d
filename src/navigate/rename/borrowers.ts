// Files that make classes of a block without naming it: they import its helper or its name, are
// handed its helper, or inherit its `block` option. Their names are not followed, only noticed.
import { nameFromPath } from '../../component/script/block-name'
import { endKeys, INJECT_KEY, keyOf, userKey } from '../../project/class-index/keys'
import { writingText } from '../../project/class-index/writing-text'
import { escapeRegExp } from '../../source/text'
import type { Reader } from '../reader'
import type { FileModel } from '../sources'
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

/** The files under some keys, if their text passes a test. */
interface Loan {
  keys: string[]
  isTaken: (text: string) => boolean
}

function loansOf({ file, code, options }: FileModel, block: string): Loan[] {
  const name = nameFromPath(file.path) ?? ''
  const keys = [userKey(name)]
  const loans: Loan[] = []
  for (const [, variable = '', blockName] of file.text.matchAll(EXPORTED)) {
    if (!endKeys(block).includes(keyOf(blockName))) continue
    loans.push({ keys, isTaken: text => text.includes(variable) })
  }
  if (code?.uses.block.name !== block) return loans

  const providesHelper = code.uses.usesBem && PROVIDES.test(file.text)
  if (code.uses.sharesHelper || providesHelper) {
    loans.push({ keys: [...keys, INJECT_KEY], isTaken: text => TAKES_HELPER.test(text) })
  }
  const option = `${options.settings.priorityBlockName}:`
  const inherits = (text: string): boolean => INHERITS.test(text) && !text.includes(option)
  if (new RegExp(`\\b${escapeRegExp(option)}\\s*["'\`]`).test(file.text))
    loans.push({ keys, isTaken: inherits })
  return loans
}

/** An element is named in a string, a directive or after its delimiter. A modifier may be any word. */
function offsetOfName({ file, kind, options }: FileModel, subject: Subject): number | undefined {
  const { className, start, names } = subject
  const signs = [`${options.directiveName}:`, names.naming.element].map(escapeRegExp).join('|')
  const beforeElement = new RegExp(`(?:${signs}|\\(\\s*["'\`])$`)
  const text = writingText(file.text, kind)
  const found = [...text.matchAll(WORD)].find(
    ({ 0: word, index }) =>
      keyOf(word.split(names.naming.modifier)[0]) === keyOf(className.slice(start)) &&
      (subject.kind === 'modifier' ||
        beforeElement.test(text.slice(Math.max(0, index - 40), index))),
  )
  return found && file.text.indexOf(found[0])
}

export async function refuseBorrowers(
  subject: Subject,
  files: ScopeFile[],
  reader: Reader,
): Promise<void> {
  for (const { model: lender } of files) {
    for (const { keys, isTaken } of loansOf(lender, subject.block)) {
      for (const path of reader.filesUnder(keys)) {
        const model = await reader.model(path)
        // A component of the block has its names read in full.
        if (!model || model === lender || model.code?.uses.block.name === subject.block) continue
        const offset = isTaken(model.file.text) ? offsetOfName(model, subject) : undefined
        if (offset === undefined) continue
        throw new Refusal(
          `"${subject.className}" may be built at run time at ${placeOf(model.file.range(offset, offset))}, ` +
            'which takes its block or its helper from another file.',
        )
      }
    }
  }
}
