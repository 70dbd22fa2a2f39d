import blockName from './bem/block-name'
import noUnusedSelector from './bem/no-unused-selector'

/** Each built-in rule, under the first preset that turns it on. `strict` includes `recommended`. */
export const RULES = {
  recommended: [noUnusedSelector, blockName],
  strict: [],
  off: [],
} as const
