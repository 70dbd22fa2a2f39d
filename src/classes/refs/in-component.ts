// The exact places of the classes that the reading of a component has found. Only an editor needs
// them, so they are worked out on demand.
import type { TypeScope } from '../../component/script/literal-types'
import type { KnownValues } from '../../component/script/typed-props'
import type { Component } from '../../component/sfc/component'
import { TemplateValues } from '../../component/sfc/template-values'
import { blockClassOf } from '../../component/template/directive'
import { isClassProp, propOf, rangeInValue } from '../../component/template/template'
import { spell } from '../../runtime/names'
import { placeKey, textOf, type Range, type SourceFile } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { hasDelimiter } from '../class-name'
import { refOf, type ClassRef, type FileNaming } from '../class-ref'
import type { ClassUses } from '../class-uses'
import type { CodeOrigin } from '../code-classes'
import type { TemplateState } from '../element-classes'
import { textBefore } from '../no-class'
import { refsInText } from '../text-classes'
import type { Code } from './code'
import { refsInDirective } from './in-calls'
import { refsInNode } from './in-code'

const TRANSITION_SUFFIXES = ['enter', 'leave', 'appear']
  .flatMap(phase => ['', '-from', '-to', '-active'].map(step => `-${phase}${step}`))
  .concat('-move')

function codeAt(
  origin: CodeOrigin,
  { bem }: TemplateState,
  values: TemplateValues,
  names: FileNaming,
): Code {
  const element = 'element' in origin ? origin.element : undefined
  const known: KnownValues = node =>
    bem.known(node) ?? values.listOf(node, element)?.filter(value => value !== undefined)
  const isFlag: Code['isFlag'] = node => values.isFlag(node, element)

  if ('script' in origin) {
    const { file, start } = origin.script
    const rangeOf: Code['rangeOf'] = (from, to) => file.range(start + from, start + to)
    return { rangeOf, quote: "'", isScript: true, isClassBinding: false, names, known, isFlag }
  }
  const { attribute } = origin
  const { file, start } = attribute.valueRange ?? attribute.range
  return {
    rangeOf: (from, to) => rangeInValue(attribute, from, to),
    quote: file.text[start - 1] === "'" ? '"' : "'",
    isScript: false,
    isClassBinding: isClassProp(propOf(attribute)),
    names,
    known,
    isFlag,
  }
}

/** The classes in `class`. Those without a delimiter, such as `card` and `is-open`, are only here. */
function spelledOutClasses({ elements }: ClassUses, names: FileNaming): ClassRef[] {
  return elements
    .flatMap(({ classes }) => classes)
    .flatMap(({ name, range, origin }) => {
      if (!range || textOf(range) !== name) return []
      return {
        ...refOf(name, range, 'text', names),
        bare: origin === 'binding' ? asBareKey(range) : undefined,
      }
    })
}

/** For the `card` of `{ card: on }` or of `{ card }`. */
function asBareKey({ file: { text }, start, end }: Range): ClassRef['bare'] {
  const before = textBefore(text, start)
  const [, next] = /^\s*([:,}])/.exec(text.slice(end, end + 80)) ?? []
  if (!next || !/[{,]\s*$/.test(before)) return undefined
  return { quote: /class='[^']*$/.test(before) ? '"' : "'", isShorthand: next !== ':' }
}

/** What another BEM helper may make of its arguments, and what Vue makes of a transition's name. */
function madeByOthers(uses: ClassUses, file: SourceFile, names: FileNaming): ClassRef[] {
  const { element, modifier, hyphenate } = names.naming
  const byHelpers = uses.helperCalls.flatMap(({ words, range = file.range(0, 0), isForeign }) =>
    (isForeign ? words : [])
      .flatMap(word => [element, modifier].map(sign => UNKNOWN + sign + spell(word, hyphenate)))
      .map(name => refOf(name, range, 'built', names)),
  )
  const byVue = [...uses.transitions]
    .filter(name => hasDelimiter(name, names.naming))
    .flatMap(name => {
      const start = Math.max(file.text.indexOf(name), 0)
      const range = file.range(start, start)
      return TRANSITION_SUFFIXES.map(suffix => ({
        ...refOf(name + suffix, range, 'built', names),
        transition: name,
      }))
    })
  return [...byHelpers, ...byVue]
}

export function refsInComponent(
  component: Component,
  uses: ClassUses,
  state: TemplateState,
  names: FileNaming,
  importedTypes: TypeScope['imported'],
): ClassRef[] {
  const values = new TemplateValues(component, importedTypes)
  const codeOf = (origin: CodeOrigin): Code => codeAt(origin, state, values, names)

  const found = [
    ...component.directives.flatMap(directive => {
      const own = (!directive.targetsChild && names.block) || UNKNOWN
      const block = blockClassOf(directive, own, names.naming)
      const code = codeOf(directive)
      const inBlock = directive.block === undefined ? code : { ...code, names: { ...names, block } }
      return refsInDirective(directive, block, inBlock)
    }),
    ...state.code.nodes.flatMap(({ node, origin }) => refsInNode(node, codeOf(origin), state.bem)),
    ...state.code.texts.flatMap(({ range, kind }) => refsInText(range, names, kind)),
  ]
  const taken = new Set(found.map(({ range }) => placeKey(range)))
  return [
    ...found,
    ...spelledOutClasses(uses, names).filter(({ range }) => !taken.has(placeKey(range))),
    ...madeByOthers(uses, component.file, names),
  ]
}
