import type { MagicString } from 'magic-string'
import { scriptBinds, templateBinds } from '../component/script/own-names'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { Directive } from '../component/template/directive'
import { findAttribute, findBinding } from '../component/template/template'
import { blockClass, spell } from '../runtime/names'
import { misuse, type Problem } from '../source/problem'
import { writeBinding, writeClasses } from './attributes'
import { callArguments } from './call'
import { type Code, quote } from './code'
import { callHelper } from './helpers'
import { precompute } from './precompute'

export interface TransformSettings extends ComponentSettings {
  precompute: boolean
}

/** What a template's transform has to know of its component. It is plain data, so that it can travel with a request. */
export interface ComponentSummary {
  /** The block's name, when the source settles it. */
  block?: string
  typescript?: boolean
  /** Vue 2's functional templates have no instance, and so no mixin. */
  functional?: boolean
  /** The script binds the method's name to something else. */
  shadowsMethod?: boolean
  /** The components that `<script setup>` offers, for `v-bem:self`. */
  imports?: string[]
}

export function summarize(
  component: Component,
  { precompute, settings, composableName }: TransformSettings,
): ComponentSummary {
  const { block, script } = component
  return {
    block: block.settled ? block.name : undefined,
    typescript: component.typescript || undefined,
    functional: component.templateSection?.functional || undefined,
    shadowsMethod:
      (!precompute && scriptBinds(script, settings.methodName, composableName)) || undefined,
    imports:
      settings.flagsOnly && script.hasSetup
        ? [...script.bindings.keys()].filter(name => /^[A-Z]/.test(name))
        : undefined,
  }
}

/** Code for the component that an element renders, or for the tag that it is registered under. */
function childOf({ element }: Directive, summary: ComponentSummary): string {
  const { tag } = element
  if (/^[Cc]omponent$/.test(tag)) {
    const bound = findBinding(element, 'is')?.value
    return bound ? `(${bound})` : quote(findAttribute(element, 'is')?.value ?? tag)
  }
  const [head] = tag.split('.')
  const imported = summary.imports?.find(name => spell(name, true) === spell(head, true))
  return imported ? imported + tag.slice(head.length) : quote(tag)
}

function classesOf(
  directive: Directive,
  summary: ComponentSummary,
  options: TransformSettings,
): string | Code {
  const { settings } = options
  const args = callArguments(directive, settings)
  if (directive.targetsChild)
    return callHelper(
      'child',
      [
        `${childOf(directive, summary)}, ${quote(directive.element.tag)}, $options, $root, [`,
        ...args,
        ']',
      ],
      settings,
    )
  if (!options.precompute && !summary.functional) return [`${settings.methodName}(`, ...args, ')']
  if (summary.block === undefined)
    return callHelper(
      'classes',
      [...callHelper('block', ['$options'], settings), ', [', ...args, ']'],
      settings,
    )
  const block = blockClass(summary.block, settings)
  return (
    precompute(directive, block, settings) ??
    callHelper('classes', [`${quote(block)}, [`, ...args, ']'], settings)
  )
}

/** The directives that cannot be turned into classes in this component. */
export function findClashes(
  directives: Directive[],
  summary: ComponentSummary,
  options: TransformSettings,
): Problem[] {
  const {
    directiveName,
    settings: { methodName },
  } = options
  return directives.flatMap(({ element, attribute, targetsChild }) => {
    const binding = findBinding(element, 'class')
    if (binding?.computed)
      return misuse(
        binding.range,
        `${directiveName} cannot be merged with a :class that Pug computes. Write it as a quoted string.`,
      )
    if (
      options.precompute ||
      summary.functional ||
      targetsChild ||
      !(summary.shadowsMethod || templateBinds(element, methodName))
    )
      return []
    return misuse(
      attribute.range,
      `${directiveName} calls ${methodName}(), but this component has a "${methodName}" of its own here. Rename that, or choose another name with the methodName option.`,
    )
  })
}

export function rewriteDirectives(
  output: MagicString,
  directives: Directive[],
  summary: ComponentSummary,
  options: TransformSettings,
): void {
  for (const directive of directives) {
    const classes = classesOf(directive, summary, options)
    if (typeof classes === 'string') writeClasses(output, directive, classes, !!summary.typescript)
    else writeBinding(output, directive, classes, !!summary.typescript)
  }
}
