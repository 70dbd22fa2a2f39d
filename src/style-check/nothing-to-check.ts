// Many of an application's components have no style and no BEM. A glance spares us their scripts.
import type { Component } from '../component/sfc/component'
import { mightUseBem } from '../component/sfc/mentions'
import type { Delimiters } from '../runtime/types'
import { escapeRegExp } from '../source/text'
import type { Rule } from './define-rule'
import type { CheckSettings } from './engine'
import { RULES } from './rules'

/** Without a style, these only report a class that has an element or a modifier. */
const NEED_STYLES_OR_PARTS = new Set<Rule>(RULES.recommended)

/** An import that binds no name, as that of a stylesheet does. */
const IMPORT_FOR_EFFECT = /\bimport\s*(?:["'/]|\{\s*\})/
const COMMENT_SIGNS = /<!--|-->/g

/** A delimiter that starts a word, as in `var(--gap)`, joins nothing. */
function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  const joining = new RegExp(`[^\\s(](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`)
  return joining.test(text.replace(COMMENT_SIGNS, ' '))
}

/** It may say no too often, and never says yes by mistake. */
export function hasNothingToCheck(component: Component, options: CheckSettings): boolean {
  const { text } = component.file
  if (component.styles.length || component.externals.length) return false
  if (!options.rules.every(({ rule }) => NEED_STYLES_OR_PARTS.has(rule))) return false
  // The type of a prop, from another file, may spell out a class.
  if (component.typescript && text.includes(':class')) return false
  if (IMPORT_FOR_EFFECT.test(text) || mightUseBem(text, options)) return false
  return !mightHaveParts(text, options.settings)
}
