// Adds an empty rule for a class that has no style, beside the other rules of its block.
import { basename } from 'node:path'
import { isSelector, parseWith, partsOf, type ClassRef } from '../../classes/class-ref'
import { textBefore } from '../../classes/no-class'
import type { FileModel } from '../../project/file-model'
import { isInstalled } from '../../project/sheets/sheet'
import type { Edit } from '../../source/problem'
import { contains, textOf, type Range } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import { lineEndOf } from '../../stylesheet/edits'
import { ancestorsOf, type Style, type StyleChild, type StyleRule } from '../../stylesheet/model'
import { withComments } from '../../stylesheet/remove-text'
import { classesIn } from '../../stylesheet/selectors/query'
import { namesAt, touches } from '../cursor'
import type { Reader } from '../reader'
import type { QuickFix } from './suggested-name'

const lineIndentOf = ({ file, start }: Range): string =>
  /^[ \t]*/.exec(file.text.slice(file.lineStarts[file.position(start).line - 1]))![0]

/** The class that a rule is about, if its one selector is a lone class outside any `@media`. */
function loneClassOf(rule: StyleRule): string | undefined {
  const [selector, ...others] = rule.selectors
  const isPlain =
    !others.length &&
    !rule.unknown &&
    !rule.fromMixin &&
    ancestorsOf(rule).every(({ type }) => type === 'rule')
  return isPlain && selector?.parts.length === 1 && selector.parts[0].kind === 'class'
    ? selector.parts[0].value
    : undefined
}

function ruleText(selector: string, indent: string, { language, range }: Style): string {
  const body =
    language === 'sass' || (language === 'stylus' && !textOf(range).includes('{')) ? '' : ' {}'
  return indent + selector + body
}

/** After a statement, with a blank line if the file has one before that statement. */
function insertAfter(node: StyleChild, selector: string, indent: string): Edit {
  const { style, fullRange } = node
  const { file, start } = fullRange
  const { end } = withComments(fullRange, style)
  const lineEnd = lineEndOf(file.text)
  const isDense =
    node.type === 'rule' && !/(?:\n[ \t]*\r?\n|[{>]\s*|^)[ \t]*$/.test(textBefore(file.text, start))
  return {
    range: file.range(end, end),
    text: lineEnd.repeat(isDense ? 1 : 2) + ruleText(selector, indent, style),
  }
}

/** As `&__title`, after the last statement of its parent. */
function nestedIn(parent: StyleRule, suffix: string): Edit | undefined {
  const last = parent.children.at(-1)
  if (!last) return undefined
  const indent = lineIndentOf(last.range)
  const isOnParentsLine = indent === lineIndentOf(parent.range)
  if (!isOnParentsLine) return insertAfter(last, `&${suffix}`, indent)

  const { file, end } = withComments(last.fullRange, parent.style)
  const semicolon = /[;}]/.test(file.text[end - 1]) ? '' : ';'
  return { range: file.range(end, end), text: `${semicolon} &${suffix} {}` }
}

function editFor(ref: ClassRef, rules: StyleRule[]): Edit | undefined {
  const { name, names } = ref
  const { block, base } = partsOf(ref)
  const ofBlock = rules.filter(rule =>
    rule.selectors.some(selector =>
      classesIn(selector).some(({ part }) => parseWith(part.value, names).block === block),
    ),
  )
  const last = ofBlock.findLast(({ parent, fromMixin }) => !parent && !fromMixin)
  if (!last) return undefined

  const parent = [base, block].flatMap(
    outer => ofBlock.find(rule => outer !== name && loneClassOf(rule) === outer) ?? [],
  )[0]
  const isFlat = ofBlock.some(rule => !rule.parent && (loneClassOf(rule) ?? block) !== block)
  const nests =
    ofBlock.some(({ range }) => /^&[_-]/.test(textOf(range))) ||
    (!isFlat && last.style.language !== 'css')
  const nested =
    parent && nests ? nestedIn(parent, name.slice(loneClassOf(parent)!.length)) : undefined
  const neighbour =
    ofBlock.findLast(
      rule => !rule.parent && parseWith(loneClassOf(rule) ?? '', names).base === base,
    ) ?? last
  return nested ?? insertAfter(neighbour, `.${name}`, lineIndentOf(neighbour.range))
}

/** Where no file styles the block, the rule goes into the component. */
function firstRule(
  name: string,
  { file, component }: FileModel,
  styles: Style[],
): Edit | undefined {
  const lineEnd = lineEndOf(file.text)
  const style = styles.findLast(({ range, module }) => range.file.path === file.path && !module)
  if (style) {
    const end = style.range.start + textOf(style.range).trimEnd().length
    return { range: file.range(end, end), text: lineEnd + ruleText(`.${name}`, '', style) }
  }
  const { length } = file.text.trimEnd()
  const text = ['', '', '<style>', `.${name} {}`, '</style>'].join(lineEnd)
  return component?.templateSection ? { range: file.range(length, length), text } : undefined
}

export async function addRuleFixes(
  reader: Reader,
  path: string,
  offset: number,
): Promise<QuickFix[]> {
  const { refs, sources } = await reader.inFile(path)
  const written = refs.filter(({ role, name }) => role === 'writes' && isExact(name))
  const here = namesAt(written, offset)
  const asked = here.length ? here : written.filter(({ call }) => call && touches(call, offset))

  const fixes: QuickFix[] = []
  for (const ref of new Map(asked.map(item => [item.name, item])).values()) {
    if (!ref.call && partsOf(ref).block === ref.name) continue
    const own = await reader.stylesIn(sources)
    const all = await reader.stylesIn([...sources, ...reader.filesStyling(ref)])
    const styles = [...own.styles, ...all.styles.filter(({ scoped }) => !scoped)].filter(
      ({ module }) => !module,
    )
    const isInReach = ({ range }: ClassRef): boolean =>
      styles.some(style => contains(style.range, range))
    if (all.refs.some(other => isSelector(other) && other.name === ref.name && isInReach(other)))
      continue

    const editable = styles.filter(({ range }) => !isInstalled(range.file.path, path))
    const edit =
      editable.flatMap(({ rules }) => editFor(ref, rules) ?? [])[0] ??
      firstRule(ref.name, (await reader.model(path))!, own.styles)
    if (!edit) continue
    const where = edit.range.file.path === path ? '' : ` in ${basename(edit.range.file.path)}`
    fixes.push({ title: `Add a rule for ".${ref.name}"${where}`, edits: [edit] })
  }
  return fixes
}
