// Many components have no style and no BEM. A quick test on their text spares us parsing their
// scripts.
import type { Component } from '../component/sfc/component'
import { mightUseBem } from '../component/sfc/mentions'
import type { Delimiters } from '../runtime/types'
import { escapeRegExp } from '../source/text'
import type { Rule } from './define-rule'
import type { CheckSettings } from './engine'
import { RULES } from './rules'

/** In a component without a style, these rules can only report an element or a modifier. */
const NEED_STYLES_OR_PARTS = new Set<Rule>(RULES.recommended)

/** `import './card.css'` and other imports that bind no name. */
const IMPORT_FOR_EFFECT = /\bimport\s*(?:["'/]|\{\s*\})/
const COMMENT_SIGNS = /<!--|-->/g

/** A delimiter that starts a word, as in `var(--gap)`, joins nothing. */
function mightHaveParts(text: string, { element, modifier }: Delimiters): boolean {
  const joining = new RegExp(`[^\\s(](?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`)
  return joining.test(text.replace(COMMENT_SIGNS, ' '))
}

/** True only if no rule could report anything. If in doubt, it is false. */
export function hasNothingToCheck(component: Component, options: CheckSettings): boolean {
  const { text } = component.file
  if (component.styles.length || component.externals.length) return false
  if (text.includes('bem-disable')) return false
  if (!options.rules.every(({ rule }) => NEED_STYLES_OR_PARTS.has(rule))) return false
  // The type of a prop, from another file, may spell out a class.
  if (component.typescript && text.includes(':class')) return false
  if (IMPORT_FOR_EFFECT.test(text) || mightUseBem(text, options)) return false
  return !mightHaveParts(text, options.settings)
}
