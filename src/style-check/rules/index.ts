import blockName from './bem/block-name'
import blockVariable from './bem/block-variable'
import noBlockProperties from './bem/no-block-properties'
import noChainedEntities from './bem/no-chained-entities'
import noForeignClass from './bem/no-foreign-class'
import noOrphanModifier from './bem/no-orphan-modifier'
import noSideEffects from './bem/no-side-effects'
import noUnstyledClass from './bem/no-unstyled-class'
import noUnusedSelector from './bem/no-unused-selector'
import selectorPattern from './bem/selector-pattern'
import noSelectorsInAtRules from './css/no-selectors-in-at-rules'

/** Each built-in rule, under the first preset that turns it on. `strict` includes `recommended`. */
export const RULES = {
  recommended: [noUnusedSelector, blockName, noOrphanModifier, noForeignClass, selectorPattern, noSideEffects, noChainedEntities, noBlockProperties],
  strict: [noUnstyledClass, blockVariable, noSelectorsInAtRules],
  off: [],
} as const
