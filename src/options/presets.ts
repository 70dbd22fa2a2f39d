import { kindOf, type Rule } from '../style-check/define-rule'
import { RULES } from '../style-check/rules'

/** Each preset includes the preset before it, except for `none`. */
export const PRESET_NAMES = ['essential', 'recommended', 'strict', 'none'] as const
export type Preset = (typeof PRESET_NAMES)[number]

/** The rules that each preset turns on, as warnings. */
export const PRESETS: Record<Preset, readonly Rule[]> = {
  essential: RULES.recommended.filter(rule => kindOf(rule) === 'defect'),
  recommended: RULES.recommended,
  strict: [...RULES.recommended, ...RULES.strict],
  none: [],
}
