// Chooses the tags that get a `v-bem-block`. A declared block hides the block around it from all
// tags inside, so we try each choice, and keep the nesting that converts the most elements.
import { looksLikeBlock, parseClassName } from '../classes/class-name'
import { blockClassOf, type Directive } from '../component/template/directive'
import type { Element } from '../component/template/template'
import { addTo } from '../source/lists'
import { memoize } from '../source/memoize'
import type { MigrationContext } from './modifiers'
import { basesOf, blockNameFor, type ClassTag, type TagBlocks } from './plan-element'
import { takesBlockOnly } from './tags'

/** Stands for the component's own block, which a `v-bem` has outside every `v-bem-block`. */
const OWN = ''

// An element counts more than anything else, and a declaration has to be good for something.
const ELEMENT_SCORE = 1000
const BLOCK_SCORE = 10
const MODIFIER_SCORE = 3
const DECLARATION_COST = 1

export interface NestingInput {
  elements: Element[]
  /** The tags that can take a directive. */
  tags: Map<Element, ClassTag>
  existing: Map<Element, Directive[]>
  /** The class of the block that a plain `v-bem` may be used for. */
  own?: string
  /** The component's main block, which is worth declaring even if it has no parts. */
  main?: string
  /** The blocks that a `<template>` may name. Without a tag of its own, any other may be a library's. */
  rendered: string[]
  mayDeclare: boolean
  context: MigrationContext
}

export interface Nesting {
  blocks: Map<Element, TagBlocks>
  /** How many tags get a directive for an element. */
  elementCount: number
}

interface Choice {
  score: number
  declared?: string
}

class NestingSearch {
  private readonly children = new Map<Element | undefined, Element[]>()

  constructor(private readonly input: NestingInput) {
    for (const element of input.elements) addTo(this.children, element.parent, element)
  }

  run(): Nesting {
    const blocks = new Map<Element, TagBlocks>()
    let elementCount = 0
    const place = (element: Element, scope: string): void => {
      const { declared } = this.choicesOf(element)(scope)
      const around = this.blockOfPlain(element, scope)
      blocks.set(element, { around, declared })
      if (this.basesAt(element, around).some(base => base !== around)) elementCount++
      for (const child of this.childrenOf(element))
        place(child, this.scopeInside(element, scope, declared))
    }
    for (const root of this.childrenOf(undefined)) place(root, OWN)
    return { blocks, elementCount }
  }

  private childrenOf(element: Element | undefined): Element[] {
    return this.children.get(element) ?? []
  }

  private existing(element: Element, declaresBlock: boolean): Directive | undefined {
    return this.input.existing.get(element)?.find(item => item.declaresBlock === declaresBlock)
  }

  private scopeOf(directive: Directive): string {
    return blockClassOf(directive, OWN, this.input.context.settings)
  }

  private scopeInside(element: Element, scope: string, declared: string | undefined): string {
    const declaring = this.existing(element, true)
    return declaring ? this.scopeOf(declaring) : (declared ?? scope)
  }

  /** The block that a new `v-bem` would have on a tag, if the tag can take one. */
  private blockOfPlain(element: Element, scope: string): string | undefined {
    if (this.existing(element, false)) return undefined
    return scope === OWN ? this.input.own : scope
  }

  private basesAt(element: Element, block: string | undefined): string[] {
    const tag = this.input.tags.get(element)
    return tag && block !== undefined ? basesOf(tag, { ...this.input.context, block }) : []
  }

  /** The blocks that a tag could declare. */
  private declarable(element: Element): string[] {
    const { tags, rendered, mayDeclare, context } = this.input
    if (!mayDeclare || this.existing(element, true)) return []

    const names = tags.get(element)?.terms.map(({ name }) => name) ?? []
    const onTag = names.filter(name => this.basesAt(element, name).includes(name))
    const blocks = onTag.filter(
      name => name === this.input.main || parseClassName(name, context.settings).block === name,
    )
    return (takesBlockOnly(element) ? rendered : blocks).filter(
      block =>
        blockNameFor(block, context.settings) &&
        (block === this.input.main || looksLikeBlock(block, context.settings)),
    )
  }

  private scoreAt(element: Element, scope: string, declared: string | undefined): number {
    const plain = this.existing(element, false)
    // An existing `v-bem` has to keep its block.
    if (plain && !plain.targetsChild && this.scopeOf(plain) !== scope) return -Infinity

    const around = this.blockOfPlain(element, scope)
    const base = this.basesAt(element, around).find(name => name !== declared)
    const forPlain = base === undefined ? 0 : base === around ? BLOCK_SCORE : ELEMENT_SCORE
    if (declared === undefined) return forPlain

    const terms = this.input.tags.get(element)?.terms ?? []
    const hasModifier = terms.some(({ name }) =>
      name.startsWith(declared + this.input.context.settings.modifier),
    )
    const isWorthIt = hasModifier || (declared === this.input.main && terms.length > 0)
    return forPlain + (isWorthIt ? MODIFIER_SCORE : 0) - DECLARATION_COST
  }

  /** For each tag and each block around it, the best that the tag and all inside it can do. */
  private readonly choicesOf: (element: Element) => (scope: string) => Choice = memoize(element => {
    const options = [undefined, ...this.declarable(element)]
    return memoize(scope => {
      const choices = options.map(declared => {
        const inside = this.scopeInside(element, scope, declared)
        const scores = this.childrenOf(element).map(child => this.choicesOf(child)(inside).score)
        return {
          declared,
          score: scores.reduce((sum, score) => sum + score, this.scoreAt(element, scope, declared)),
        }
      })
      return choices.reduce((best, choice) => (choice.score > best.score ? choice : best))
    })
  })
}

export const chooseNesting = (input: NestingInput): Nesting => new NestingSearch(input).run()
