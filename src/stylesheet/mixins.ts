// What a mixin does with the content that it is given, as far as its definition shows.
import { textOf } from '../source/source-file'
import { keepsParentSelectors } from './at-rule-names'
import type { AtRule, StyleChild, Style } from './model'

/**
 * - `keeps`: the content stays under the including selector, as in a breakpoint mixin.
 * - `wraps`: the content goes under a fixed selector, such as `&:hover`.
 * - `names`: the mixin may build a class name for the content.
 * - `undefined`: the mixin was not found, so we cannot compile the style.
 */
export type MixinEffect = 'keeps' | 'wraps' | 'names' | 'undefined'

/** Ordered from the best case to the worst. */
const EFFECTS: MixinEffect[] = ['keeps', 'wraps', 'names', 'undefined']

/** The `wide` of `kit.wide($from)`, and of Less's `.wide(@from)` and `#kit.wide()`. */
const MIXIN_NAME = /^(?:#?[\w-]*\.|#)?([\w-]+)/
/** Less's `@rules()`, its equivalent of Sass's `@content`. */
const RULESET_CALL = /^@[\w-]+\(\s*\)/
/** An interpolation, or a suffix on `&`. */
const BUILDS_NAME = /[#@]\{|&[\w-]/
const DEFINES_MIXIN = /@mixin|^=|@[\w-]+\(\s*\)/m

/** In Sass, `_` and `-` are the same in a name. */
function nameOf({ params }: AtRule): string {
  return MIXIN_NAME.exec(params)?.[1].replaceAll('_', '-') ?? ''
}

const isMixin = ({ name }: AtRule): boolean => name === 'mixin'

const worstOf = (effects: MixinEffect[]): MixinEffect =>
  EFFECTS.findLast(effect => effects.includes(effect)) ?? 'keeps'

/** A style that may define mixins. It is parsed only if its text has the mixin's name. */
export interface MixinSource {
  code: string
  /** Absent if it does not parse. */
  style: () => Style | undefined
}

/** The mixins of a style and its imports. If two share a name, the worse effect counts. */
export class Mixins {
  private readonly effects = new Map<string, MixinEffect>()

  constructor(private readonly sources: MixinSource[]) {}

  effectOf(include: AtRule): MixinEffect {
    const name = nameOf(include)
    const known = this.effects.get(name)
    if (known) return known

    // Set a value first, so that a recursive mixin does not cause an endless loop.
    this.effects.set(name, 'keeps')
    const effect = name ? this.findEffect(name) : 'wraps'
    this.effects.set(name, effect)
    return effect
  }

  private findEffect(name: string): MixinEffect {
    const lastWord = name.slice(name.lastIndexOf('-') + 1)
    const styles = this.sources
      .filter(({ code }) => DEFINES_MIXIN.test(code) && code.includes(lastWord))
      .map(source => source.style())
    const definitions = styles.flatMap(style => style?.atRules.filter(isMixin) ?? [])

    const exact = definitions.filter(definition => nameOf(definition) === name)
    // `@forward 'kit' as kit-*` adds a prefix to the name of each mixin.
    const found = exact.length
      ? exact
      : definitions.filter(item => name.endsWith(`-${nameOf(item)}`))
    if (found.length) return worstOf(found.map(definition => this.effectOfBody(definition)))
    return styles.includes(undefined) ? 'names' : 'undefined'
  }

  private effectOfBody({ children = [] }: Pick<AtRule, 'children'>): MixinEffect {
    return worstOf(children.filter(holdsContent).map(child => this.effectOfNode(child)))
  }

  private effectOfNode(node: StyleChild): MixinEffect {
    if (node.type === 'declaration') return 'keeps'
    const inner = this.effectOfBody(node)
    if (node.type === 'rule') {
      return worstOf([BUILDS_NAME.test(textOf(node.range)) ? 'names' : 'wraps', inner])
    }
    if (isContent(node) || keepsParentSelectors(node.name)) return inner
    if (node.name === 'include') return worstOf([this.effectOf(node), inner])
    return worstOf(['wraps', inner])
  }
}

const isContent = ({ name, params }: AtRule): boolean =>
  name === 'content' || (name === 'include' && RULESET_CALL.test(params))

export function holdsContent(node: StyleChild): boolean {
  if (node.type === 'declaration') return false
  if (node.type === 'at-rule' && isContent(node)) return true
  return !!node.children?.some(holdsContent)
}
