import blockName from './bem/block-name'
import blockVariable from './bem/block-variable'
import noBlockProperties from './bem/no-block-properties'
import noChainedEntities from './bem/no-chained-entities'
import noForeignClass from './bem/no-foreign-class'
import noImpossibleSelector from './bem/no-impossible-selector'
import noOrphanModifier from './bem/no-orphan-modifier'
import noSideEffects from './bem/no-side-effects'
import noUnknownClass from './bem/no-unknown-class'
import noUnstyledClass from './bem/no-unstyled-class'
import noUnusedSelector from './bem/no-unused-selector'
import selectorPattern from './bem/selector-pattern'
import noDuplicateProperties from './css/no-duplicate-properties'
import noDuplicateSelectors from './css/no-duplicate-selectors'
import noSelectorsInAtRules from './css/no-selectors-in-at-rules'
import noSuffixNesting from './css/no-suffix-nesting'
import propertiesInFiles from './css/properties-in-files'
import responsiveWidths from './css/responsive-widths'
import strictValue from './css/strict-value'
import validSyntax from './css/valid-syntax'
import noDeprecatedVars from './tokens/no-deprecated-vars'
import noOverride from './tokens/no-override'
import noRestrictedVars from './tokens/no-restricted-vars'
import noUndefinedVars from './tokens/no-undefined-vars'
import noUnusedVars from './tokens/no-unused-vars'
import preferUtilities from './tokens/prefer-utilities'
import useTokens from './tokens/use-tokens'

/**
 * The built-in rules, in the order in which they run. Each is listed under the first preset that
 * turns it on. `strict` includes `recommended`, `essential` is the defect rules of `recommended`,
 * and no preset has the rules under `off`.
 */
export const RULES = {
  recommended: [
    noUnusedSelector,
    noImpossibleSelector,
    noUnknownClass,
    blockName,
    noOrphanModifier,
    noForeignClass,
    selectorPattern,
    noSideEffects,
    noChainedEntities,
    noBlockProperties,
    noDuplicateSelectors,
    noDuplicateProperties,
    noSuffixNesting,
  ],
  strict: [noUnstyledClass, blockVariable, noSelectorsInAtRules, validSyntax],
  off: [
    strictValue,
    propertiesInFiles,
    responsiveWidths,
    useTokens,
    noUndefinedVars,
    noUnusedVars,
    noDeprecatedVars,
    noRestrictedVars,
    noOverride,
    preferUtilities,
  ],
} as const
