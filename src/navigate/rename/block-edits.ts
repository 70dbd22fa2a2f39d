// What a rename of a block edits beside the classes that are spelled out.
import { dirname } from 'node:path'
import { scriptRangesOf } from '../../classes/class-uses'
import { withoutComments } from '../../classes/no-class'
import { addBlockOption } from '../../component/script/block-option'
import { literalText, someNode, unwrap } from '../../component/script/javascript'
import type { Component } from '../../component/sfc/component'
import type { FileModel } from '../../project/file-model'
import { isBlockInherited } from '../../project/shared-parts'
import { isInstalled } from '../../project/sheets/sheet'
import { hasVue2 } from '../../project/vue-version'
import { blockClass } from '../../runtime/names'
import type { Edit } from '../../source/problem'
import { contains, textOf, type Range } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import type { Style } from '../../stylesheet/model'
import { blockClassPlaces } from './block-class'
import { placeOf, Refusal } from './refusal'
import type { RenameContext } from './related-files'
import { oldNameOf, renamed, type RenameTarget } from './target'

/** `useBem('card')`. The groups are the function and the name. */
const CALL_WITH_NAME = /\b([\w$]+)\(\s*["'`]([^"'`\n]+)["'`]/dg
const CALL_WITHOUT_NAME = /\b(?:use\w+)\(\s*\)/

const namesBlock = (name: string, { block, names }: RenameTarget): boolean =>
  blockClass(name, names.naming) === block

function composableCalls({ file, options }: FileModel, target: RenameTarget): Range[] {
  return [...withoutComments(file.text).matchAll(CALL_WITH_NAME)]
    .filter(
      ([, callee, name]) =>
        ['useBem', options.composableName].includes(callee) && namesBlock(name, target),
    )
    .map(({ indices }) => file.range(...indices![2]!))
}

/** The text of the component's `block: 'card'`. */
function blockOptionOf(component: Component, key: string): Range | undefined {
  const option = component.script.options.get(key)
  if (!option || literalText(option) === undefined) return undefined
  const node = unwrap(option)
  const index = component.script.programs.findIndex(program =>
    someNode(program, other => other === node),
  )
  const { file, start } = scriptRangesOf(component)[index]
  return file.range(start + node.start! + 1, start + node.end! - 1)
}

/** A block that comes from the name of a file or a component gets the `block` option. The name stays. */
function pinBlock(model: FileModel, name: string, { target, reader }: RenameContext): Edit[] {
  const { component, uses, file, options } = model
  if (!component || uses.block.name !== target.block || !uses.usesBem) return []
  const namesItself =
    composableCalls(model, target).length > 0 && !CALL_WITHOUT_NAME.test(file.text)
  if (namesItself && !uses.hasDirectives) return []

  const key = options.settings.priorityBlockName
  const range = blockOptionOf(component, key)
  if (range) return [{ range, text: name }]

  const hasDefineOptions = !hasVue2(reader.view, dirname(file.path))
  const canAdd =
    !!component.templateSection &&
    !component.scriptFile &&
    !isBlockInherited(reader.view, file.path)
  const edit = canAdd && addBlockOption(component, { key, value: name, hasDefineOptions })
  if (edit) return [edit]
  throw new Refusal(
    `${placeOf({ file, start: 0 })} takes "${target.block}" from its name, and we cannot safely give it ` +
      `the option "${key}". Add ${key}: '${oldNameOf(target)}' to it first.`,
  )
}

/** `@extend .card`, and a variable that holds the name for the selectors: `$block: 'card'`. */
function placesInStyle(style: Style, target: RenameTarget): Range[] {
  const { code, range, declarations, rules } = style
  const block = escapeRegExp(target.block)
  const afterDot = new RegExp(`(?<=(?<![\\w)\\]/-])\\.|@apply[^;{}\\n]* )${block}(?![\\w-])`, 'g')
  const selectors = rules.map(rule => textOf(rule.range)).join()
  const variables = declarations.filter(
    ({ isVariable, property }) =>
      isVariable && selectors.includes(`{${property.replace(/^@/, '')}}`),
  )
  const wholeValue = new RegExp(`(?<=^["']?)${block}(?=["']?(?:\\s*!\\w+)?$)`)
  return [
    ...Array.from(code.matchAll(afterDot), ({ index }) => range.start + index),
    ...variables.flatMap(({ value, valueRange }) =>
      wholeValue.test(value) ? valueRange.start + value.search(wholeValue) : [],
    ),
  ].map(start => range.file.range(start, start + target.block.length))
}

/**
 * @param name The new name without the namespace, as `useBem()` takes it.
 * @param spelled The edits of the references.
 */
export async function blockEdits(
  context: RenameContext,
  name: string,
  spelled: Edit[],
): Promise<Edit[]> {
  const { target, files, refs, reader } = context
  const models = files.map(({ model }) => model)
  const declared = refs.filter(
    ({ form, range }) => form === 'block' && namesBlock(textOf(range), target),
  )
  const named = [
    ...declared.map(({ range }) => range),
    ...models.flatMap(model => composableCalls(model, target)),
  ]
  const edits = [
    ...named.map(range => ({ range, text: name })),
    ...models.flatMap(model => pinBlock(model, name, context)),
  ]

  const edited = [...spelled, ...edits].map(({ range }) => range)
  const { styles } = await reader.stylesIn(models.map(({ file }) => file.path))
  const inStyles = styles
    .filter(({ module, range }) => !module && !isInstalled(range.file.path, reader.files.root))
    .flatMap(style => placesInStyle(style, target))
    .filter(range => !edited.some(other => contains(range, other) || contains(other, range)))
  // A reference that is edited in part, as the `card` of `ui-card`, needs no second edit.
  const covered = [
    ...edited,
    ...refs
      .filter(ref => ref.form === 'text' && ref.name === target.block)
      .map(({ range }) => range),
  ]
  const places = [...inStyles, ...blockClassPlaces(context, covered)]
  return [...edits, ...places.map(range => ({ range, text: renamed(target.block, target, name) }))]
}
