import type { MagicString } from 'magic-string'
import { scriptBinds } from '../component/script/own-names'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import { templateBinds } from '../component/template/aliases'
import { givesClass, type Directive } from '../component/template/directive'
import { directivesByTag } from '../component/template/read-directives'
import { findAttribute, findBinding, type Element } from '../component/template/template'
import { blockClass, spell } from '../runtime/names'
import { misuse, type Problem } from '../source/problem'
import { removeDirective, writeDirectives } from './attributes'
import { callArguments } from './call'
import { quote, type GeneratedCode } from './code'
import { callHelper } from './helpers'
import { precompute, type ClassOutput } from './precompute'

export interface TransformSettings extends ComponentSettings {
  precompute: boolean
}

/**
 * What the transform of a template needs to know about its component. It is plain data, because for
 * a `<template src>` it is passed in the query of the template's request.
 */
export interface ComponentSummary {
  /** The block's name, if it is certain at build time. */
  block?: string
  typescript?: boolean
  /** It is a Vapor component or Vue 2's `<template functional>`, so it cannot use mixins. */
  lacksMixins?: boolean
  /** The script defines its own `b`, or whatever name the `methodName` option gives. */
  shadowsMethod?: boolean
  /** The components that `<script setup>` imports or declares. `v-bem:self` needs them. */
  imports?: string[]
}

const CAPITALIZED = /^[A-Z]/

export function summarize(component: Component, options: TransformSettings): ComponentSummary {
  const { settings, composableName } = options
  // Reading `component.script` parses the script, so only do that for options that need it.
  const { block, templateSection } = component
  const shadowsMethod =
    !options.precompute && scriptBinds(component.script, settings.methodName, composableName)
  const needsImports = settings.flagsOnly && component.script.hasSetup
  // `undefined` in place of `false` keeps a field out of the request.
  return {
    block: block.settled ? block.name : undefined,
    typescript: component.typescript || undefined,
    lacksMixins: templateSection?.functional || templateSection?.vapor || undefined,
    shadowsMethod: shadowsMethod || undefined,
    imports: needsImports
      ? [...component.script.bindings.keys()].filter(name => CAPITALIZED.test(name))
      : undefined,
  }
}

export function rewriteDirectives(
  output: MagicString,
  directives: Directive[],
  summary: ComponentSummary,
  options: TransformSettings,
): void {
  for (const onTag of directivesByTag(directives).values()) {
    const giving = onTag.filter(givesClass)
    const outputs = giving.map(directive => ({
      directive,
      classes: classesOf(directive, summary, options),
    }))
    if (outputs.length) writeDirectives(output, outputs, !!summary.typescript)
    else removeDirective(output, onTag[0], onTag)
  }
}

function classesOf(
  directive: Directive,
  summary: ComponentSummary,
  options: TransformSettings,
): ClassOutput {
  const { settings } = options
  const args = (): GeneratedCode => callArguments(directive, settings)
  if (directive.targetsChild) {
    const { element } = directive
    const context = `${childOf(element, summary)}, ${quote(element.tag)}, $options, $root`
    return callHelper('child', [`${context}, [`, ...args(), ']'], settings)
  }
  const name = directive.block ?? summary.block
  if (callsMixin(directive, summary, options)) return [`${settings.methodName}(`, ...args(), ')']

  if (name === undefined) {
    const blockAtRunTime = callHelper('block', ['$options'], settings)
    return callHelper('classes', [...blockAtRunTime, ', [', ...args(), ']'], settings)
  }
  const block = blockClass(name, settings)
  const precomputed = precompute(directive, block, settings)
  return precomputed ?? callHelper('classes', [`${quote(block)}, [`, ...args(), ']'], settings)
}

/** Whether it becomes a call of the `b()` that `vuePlugin()` gives, which knows only one block. */
function callsMixin(
  directive: Directive,
  summary: ComponentSummary,
  options: TransformSettings,
): boolean {
  if (directive.targetsChild || directive.block !== undefined) return false
  return !options.precompute && !summary.lacksMixins
}

/** Code for the component that an element renders, or for the tag that it is registered under. */
function childOf(element: Element, { imports }: ComponentSummary): string {
  const { tag } = element
  if (tag === 'component' || tag === 'Component') {
    const bound = findBinding(element, 'is')?.value
    if (bound) return `(${bound})`
    return quote(findAttribute(element, 'is')?.value ?? tag)
  }
  // `<my-form.Field>` renders the `Field` of an imported `MyForm`.
  const [head] = tag.split('.')
  const imported = imports?.find(name => spell(name, true) === spell(head, true))
  return imported ? imported + tag.slice(head.length) : quote(tag)
}

/** The problems of the directives that cannot be turned into classes in this component. */
export function findClashes(
  directives: Directive[],
  summary: ComponentSummary,
  options: TransformSettings,
): Problem[] {
  return directives.flatMap(directive => clashOf(directive, summary, options) ?? [])
}

function clashOf(
  directive: Directive,
  summary: ComponentSummary,
  options: TransformSettings,
): Problem | undefined {
  const { element, attribute } = directive
  const { directiveName } = options
  const { methodName } = options.settings
  const binding = findBinding(element, 'class')
  if (binding?.computed) {
    return misuse(
      binding.range,
      `${directiveName} cannot be merged with a :class that Pug computes. ` +
        'Write it as a quoted string.',
    )
  }

  if (!callsMixin(directive, summary, options)) return undefined
  const isShadowed = summary.shadowsMethod || templateBinds(element, methodName)
  if (!isShadowed) return undefined
  return misuse(
    attribute.range,
    `${directiveName} calls ${methodName}(), but this component has a "${methodName}" of its own ` +
      'here. Rename that, or choose another name with the methodName option.',
  )
}
