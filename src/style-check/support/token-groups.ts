import { CSS_WIDE_KEYWORDS, isNamedColour } from '../../stylesheet/values/grammar'
import type { Token } from '../../stylesheet/values/tokens'

/** The values that are allowed in some properties, as written in the options or in `GROUPS`. */
export interface ValidationConfig {
  /** Patterns of properties. The default is the name of the validation. */
  props?: string[]
  /** Patterns of the values that are allowed. */
  values?: string[]
  /** For a shorthand, the longhands whose validations check its words. */
  components?: string[]
  /** Maps a raw value to the design token that the fix writes. */
  replacements?: Record<string, string>
  /** Selects the words to check: in `background`, only the colours. */
  concerns?: (token: Token) => boolean
  /** The whole value must be one design token, so it is not checked word by word. */
  whole?: boolean
}

/** Any variable, and the keywords that every property takes. */
const VARIABLES = ['$*', '@*', 'var(--*)', 'v-bind(*)', ...CSS_WIDE_KEYWORDS]
const COLOURS = [...VARIABLES, 'currentcolor', 'transparent', 'none']
const SIDES =
  '{,-top,-right,-bottom,-left,-block,-inline,-block-start,-block-end,-inline-start,-inline-end}'

const HEX_COLOUR = /^#[\da-f]+$/i
const COLOUR_FUNCTIONS = new Set([
  'rgb',
  'rgba',
  'hsl',
  'hsla',
  'hwb',
  'lab',
  'lch',
  'oklab',
  'oklch',
  'color',
])

function isColour({ text, name: functionName }: Token): boolean {
  if (functionName !== undefined) return COLOUR_FUNCTIONS.has(functionName)
  return HEX_COLOUR.test(text) || isNamedColour(text)
}

/** Validations that fit any design system: they ask for a variable, whatever its name. */
export const GROUPS = {
  colors: {
    'text color': {
      props: ['color', 'fill', 'stroke', 'caret-color'],
      values: [...COLOURS, 'auto', 'url(*)'],
    },
    'background color': { props: ['background-color'], values: COLOURS },
    'background': { values: COLOURS, concerns: isColour },
  },
  spacing: {
    margin: { props: [`margin${SIDES}`], values: [...VARIABLES, '0', 'auto'] },
    padding: { props: [`padding${SIDES}`], values: [...VARIABLES, '0'] },
    gap: { props: ['{,row-,column-}gap'], values: [...VARIABLES, '0', 'normal'] },
  },
  typography: {
    'font-size': { values: [...VARIABLES, '0'] },
    'font-weight': { values: VARIABLES },
    'line-height': { values: [...VARIABLES, '0', '1', 'normal'] },
    'font-family': { values: VARIABLES, whole: true },
  },
  borders: {
    'border': {
      props: [`border${SIDES}`],
      components: ['border-width', 'border-style', 'border-color'],
    },
    'border width': { props: [`border${SIDES}-width`], values: [...VARIABLES, '0'] },
    'border style': {
      props: [`border${SIDES}-style`],
      values: [...VARIABLES, '{none,hidden,solid,dashed,dotted,double,groove,ridge,inset,outset}'],
    },
    'border color': { props: [`border${SIDES}-color`], values: COLOURS },
    'border radius': { props: ['border*-radius'], values: [...VARIABLES, '0', '50%'] },
  },
  shadows: {
    'box shadow': {
      props: ['box-shadow', 'text-shadow'],
      values: [...VARIABLES, 'none'],
      whole: true,
    },
  },
} satisfies Record<string, Record<string, ValidationConfig>>
