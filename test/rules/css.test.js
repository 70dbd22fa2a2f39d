import { join } from 'node:path'
import { describe } from 'vitest'
import { project } from '../support/project.js'
import { testRule } from '../support/rule.js'

const given = (options, extra) => ({ options, ...extra })
const CSS = { filename: 'card.css' }
const UNCHANGED = ''

describe('css/no-duplicate-selectors', () =>
  testRule('css/no-duplicate-selectors', [
    [
      'after nesting, naming the first',
      `div.a { .b {} }\n\n«div.a .b» {}`,
      { says: '"div.a .b" is already styled at line 1' },
    ],
    [
      'whatever the spacing, order, quotes or escapes',
      `.a>.b, [x="y"], :is(.c, .d) {}\n«:is(.d,.c), [x=y],\n.\\61  > .b» {}`,
    ],
    ['a list is not its parts', `.a, .b {}\n.a {}\n.A {}`],
    ['twice in one list', `.a, .b, «.a» { &__c {} }`],
    [
      'disallowInList',
      `.a, .b {}\n«.a», .c, «.c» { &, &:hover {} }`,
      given({ disallowInList: true }),
    ],
    [
      'each at-rule is a context',
      `.a {}\n@media print { .a {} «.a» {} }\n@media print { .a {} }\n@keyframes k { to {} to {} }`,
    ],
    ['and each mixin', `@mixin m { &:hover {} «&:hover» {} }\n@mixin n { &:hover {} }`],
    [
      'scoped and unscoped blocks',
      `<style scoped>.a {}</style><style>.a {}</style><style scoped>«.a» {}</style>`,
    ],
    [':deep()', `.a :deep(.b) {}\n.a .b {}\n«.a :deep( .b )» {}`],
    ['what is unknown, and & alone', `.#{$a} {}\n.#{$b} {}\n.c { .d {} & { top: 0 } }`],
    ['Less guards', `.a when (@x) { top: 0 }\n.a when (@y) { top: 0 }`, { filename: 'a.less' }],
    [
      'conditional compilation',
      `/* #ifdef H5 */\n.a {}\n/* #endif */\n.a {}\n/* #ifdef H5 */ /* #endif */\n«.a» {}`,
    ],
  ]))

describe('css/no-duplicate-properties', () =>
  testRule('css/no-duplicate-properties', [
    [
      'the same syntax',
      `a { «width»: 100px; width: 150px; «top»: calc(1px * 2); top: calc(3px * 2); «color»: red; COLOR: blue; «left»: var(--a); left: var(--b) }`,
    ],
    ['a longer sum', `a { «width»: calc(1px + 1px); width: calc(1px + calc(1px + 1px)) }`],
    [
      'fallbacks',
      `a { width: 100px; width: 10ch; top: calc(1px * 2); top: 2vi; position: fixed; position: sticky; left: 0; left: v-bind(left); right: 1px; right: $a }`,
    ],
    [
      'a gradient with a double stop',
      `a { background: linear-gradient(grey 50%, grey 75%); background: linear-gradient(grey 50% 75%) }`,
    ],
    ['a fallback has to come right before', `a { «width»: 100px; top: 0; width: 10ch }`],
    [
      'variables, sources and other rules',
      `a { --a: 1; --a: 2; $a: 1; $a: 2; top: 0; b { top: 0 } @media print { top: 0 } }\n@font-face { src: url(a); src: url(b) }`,
    ],
    [
      'consecutive-duplicates',
      `a { top: 0; top: 0; «left»: 0; color: red; left: 0 }`,
      given({ ignore: ['consecutive-duplicates'] }),
    ],
    [
      '…-with-different-values',
      `a { top: 1px; top: 2px; «left»: 0; left: 0 }`,
      given({ ignore: ['consecutive-duplicates-with-different-values'] }),
    ],
    [
      '…-with-same-prefixless-values',
      `a { width: -moz-fit-content; width: fit-content; «top»: 1px; top: 2em }`,
      given({ ignore: ['consecutive-duplicates-with-same-prefixless-values'] }),
    ],
    [
      'ignoreProperties',
      `a { color: red; color: red; margin-top: 0; margin-top: 0 }`,
      given({ ignore: [], ignoreProperties: ['color', '/^margin/'] }),
    ],
    [
      'the fix takes the line, and leaves comments',
      `a {\r\n  «top»: 1px;\r\n  «top»: 2px; // note\r\n  top: 3px\r\n}`,
      { fixed: `a {\r\n  // note\r\n  top: 3px\r\n}` },
    ],
    [
      'the fix keeps what is important',
      `a { top: 1px !important; «top»: 2px }`,
      { fixed: `a { top: 1px !important; }` },
    ],
    [
      'no fix where Sass may drop the winner',
      `a { «top»: 1px; left: 0; top: $maybe-null }`,
      { fixed: UNCHANGED },
    ],
    [
      'indented Sass',
      `a\n  «top»: 1px\n  top: 2px\n`,
      { filename: 'a.sass', fixed: `a\n  top: 2px\n` },
    ],
  ]))

describe('css/valid-syntax', () =>
  testRule(
    'css/valid-syntax',
    [
      [
        'values and properties',
        `a { display: «blok»; border: 1px «solidd» red; «colr»: red; width: «rgb(1 2 3)» }`,
        { says: ['"blok"', '"solidd"', 'Did you mean "color"', '"rgb(1 2 3)"'] },
      ],
      [
        'what only run time knows',
        `a { width: v-bind(w); top: calc(v-bind('a.b') * 1px); color: var(--a); --b: any; -webkit-new-thing: 1; DISPLAY: block !important }`,
      ],
      [
        'at-rules',
        `«@medai» print {}\n@media (width > 1px) { a { top: «red» } }\n@keyframes «1» {}\n@font-face { font-display: «never»; «color»: red }\n@layer a, b;\n@page { size: A4 }\n@keyframes k { to { top: 0 } }`,
      ],
      ['Sass in plain CSS', `«@mixin» m {}\na { top: «$a» }`],
      [
        'Sass in SCSS',
        `@use 'a';\n$a: 1;\n@mixin m($b) { top: -$b; #{$p}: 0; left: rem(1px); color: rgba(#000, .5); width: 1px + 2px; display: «blok» }\n@media #{$q} {}`,
        { filename: 'a.scss' },
      ],
      [
        'Less in Less',
        `@plugin "a";\n@a: 1;\na { .m(); top: @a; left: ~"1px"; display: «blok» }`,
        { filename: 'a.less' },
      ],
      [
        'Stylus in Stylus',
        `gap = 1px\nsize(n)\n  width n\na\n  top gap\n  size 1px\n  display «blok»`,
        { filename: 'a.styl' },
      ],
      ['syntaxExtensions', `@mixin m { top: $a }`, given({ syntaxExtensions: ['sass'] })],
      [
        'CSS Modules',
        `@value ink: red;\n.a { composes: b; color: ink }\n:export { ink: red }`,
        { filename: 'a.module.css' },
      ],
      [
        'properties',
        `a { width: roomy; width: 1px; size: 10%; size: «red»; any: a b }`,
        given({
          properties: { width: '| roomy', size: '<length-percentage>', any: '<any-value>' },
        }),
      ],
      [
        'types',
        `a { color: shade(red, 10%); grow: by(1px); grow: «by(red)» }`,
        given({
          properties: { grow: '<by()>' },
          types: { 'color': '| shade(<color>, <percentage>)', 'by()': 'by( <length> )' },
        }),
      ],
      [
        'atrules',
        `@sample one { size: 1; size: «red»; «other»: 1 }\n@sample «1» {}`,
        given({
          atrules: { sample: { prelude: '<custom-ident>', descriptors: { size: '<number>' } } },
        }),
      ],
      ['atrules: false', `@anything a;`, given({ atrules: false })],
      [
        'ignoreAtrules',
        `@tailwind base;\n@Theme { any: 1 }\n«@tailwinds» a;`,
        given({ ignoreAtrules: ['tailwind|theme'] }),
      ],
      [
        'ignoreProperties and ignore',
        `a { mask: no; my-a: 1; old: 1; «mask-x»: 1 }`,
        given({ ignoreProperties: ['MASK', /^my-/], ignore: ['old'] }),
      ],
      ['ignoreValue', `a { top: 1rpx; «topp»: 1rpx }`, given({ ignoreValue: 'rpx$' })],
    ],
    CSS,
  ))

const COLOURS = { properties: ['/color$/'] }
const colours = (options, extra) => given({ ...COLOURS, ...options }, extra)
const VARIABLES = [
  'var(--a)',
  '-var(--a)',
  '$a',
  '-$a',
  'theme.$a',
  '@a',
  '-@a',
  'ink',
  '-ink',
  'v-bind(a)',
  '#{$a}',
]
const rules = (property, values) =>
  `@value ink: #fff;\n${values.map(value => `a { ${property}: ${value} }`).join('\n')}`

describe('css/strict-value', () =>
  testRule('css/strict-value', [
    [
      'raw values',
      `a { color: «#fff»; border-color: $a «red blue»; BACKGROUND-COLOR: «inherit»; top: 0; --my-color: red; $color: red }`,
      colours(
        {},
        { says: ['Use a variable or a function for "#fff" in "color"', '"red blue"', '"inherit"'] },
      ),
    ],
    [
      'variables of every kind, and functions',
      rules('color', [...VARIABLES, 'darken(#fff, 10%)', 'color(red alpha(-10%))', '$a * 2']),
      colours(),
    ],
    [
      'ignoreVariables: false',
      rules('color', [...VARIABLES.map(text => `«${text}»`), 'darken(#fff, 1%)']),
      colours({ ignoreVariables: false }),
    ],
    [
      'ignoreVariables for one property',
      `a { color: $a; margin: «$a» }`,
      given({ properties: ['color', 'margin'], ignoreVariables: { margin: false } }),
    ],
    [
      'ignoreFunctions',
      `a { color: darken(red, 1%); margin: «math.ceil(4.9)»; margin: var(--a) }`,
      given({ properties: ['color', 'margin'], ignoreFunctions: { margin: false } }),
    ],
    [
      'ignoreValues: one',
      `a { color: currentColor; color: «red» }`,
      colours({ ignoreValues: 'currentColor' }),
    ],
    [
      'ignoreValues: a list',
      `a { color: #FFF; color: inherit; z-index: 0; color: «red» }`,
      given({
        properties: ['color', 'z-index'],
        ignoreValues: ['/^#[0-9a-f]{3,6}$/i', 'inherit', 0],
      }),
    ],
    [
      'ignoreValues: by property',
      `a { color: inherit; color: «none»; fill: none; fill: «inherit»; stroke: auto; z-index: 10; z-index: «auto» }`,
      given({
        properties: ['/color$/', 'fill', 'stroke', 'z-index'],
        ignoreValues: { '': 'auto', '/color$/': ['inherit'], 'fill': 'none', 'z-index': /^\d+$/ },
      }),
    ],
    [
      'ignoreKeywords',
      `a { color: transparent; z-index: 0; z-index: «1» }`,
      given({
        properties: ['color', 'z-index'],
        ignoreKeywords: { 'color': ['transparent'], 'z-index': 0 },
      }),
    ],
    ['shorthands are left alone', `a { border: 1px solid red }`, colours()],
    [
      'expandShorthand',
      `a { border: 0; border: none; border: «red» solid; border-top: 1px solid «inherit»; outline: $w solid «#eee»; background: url(a.png) no-repeat 0 0 / 1px «white»; background: none; text-decoration: underline; border: 1px solid $a }`,
      colours({ expandShorthand: true }),
    ],
    [
      'a function in the place that is left',
      `a { border: 1px solid «darken(red, 1%)» }`,
      colours({ expandShorthand: true, ignoreFunctions: false }),
    ],
    [
      'sides',
      `a { margin: 0 «1px»; margin: 0 0 0 «2px»; margin: «3px»; margin: 0 $a 4px }`,
      given({ properties: ['margin-left'], expandShorthand: true }),
    ],
    [
      'font',
      `a { font: italic 700 «12px»/«1.5» Arial, serif }`,
      given(
        { properties: ['font-size', 'line-height'], expandShorthand: true },
        { says: ['font-size', 'line-height'] },
      ),
    ],
    [
      'transition',
      `a { transition: top «1s ease 2s, left 3s» }`,
      given({ properties: 'transition-duration', expandShorthand: true }),
    ],
    [
      'without recurseLonghand',
      `a { border: 1px solid red }`,
      given({ properties: 'border-top-color', expandShorthand: true }),
    ],
    [
      'recurseLonghand',
      `a { border: 1px solid «red» }`,
      given({ properties: 'border-top-color', expandShorthand: true, recurseLonghand: true }),
    ],
    [
      'message',
      `a { color: «red» }`,
      colours(
        { message: '${property}/${value}/${types}', ignoreFunctions: false },
        { says: 'color/red/a variable' },
      ),
    ],
    [
      'autoFixFunc returns, sets or throws',
      `a { color: «#fff» !important; color: «red»; color: «blue»; color: «green» }`,
      colours(
        {
          autoFixFunc(node) {
            if (node.value === '#fff') return '$white'
            if (node.value === 'red') node.value = '$red'
            else throw node.value === 'blue' ? new Error('No token for blue.') : null
          },
        },
        {
          says: ['#fff', 'red', 'No token for blue.', 'green'],
          fixed: `a { color: $white !important; color: $red; color: blue; color: green }`,
        },
      ),
    ],
    [
      'autoFixFunc in a file, for a longhand',
      `a { border: 1px solid «red» }`,
      colours(
        {
          expandShorthand: true,
          autoFixFunc: join(
            project({
              'fix.cjs': `module.exports = (node, { longhandValue }) => node.value.replace(longhandValue, '$red')`,
            }),
            'fix.cjs',
          ),
        },
        { fixed: `a { border: 1px solid $red }` },
      ),
    ],
    [
      'disableFix',
      `a { color: «red» }`,
      colours({ autoFixFunc: () => '$red', disableFix: true }, { fixed: UNCHANGED }),
    ],
  ]))

const FONTS = (first, second) =>
  `a { ${first ? '«font-family: Arial»' : 'font-family: Arial'} }\nb { ${second ? '«font-family: Arial, serif»' : 'font-family: Arial, serif'}; color: red }`
const policy = (font, filename = 'src/a.css') =>
  given({ properties: { 'font-family': font } }, { filename })

describe('css/properties-in-files', () =>
  testRule('css/properties-in-files', [
    ['forbidden everywhere', FONTS(true, true), policy({ forbidden: ['all'] })],
    ['forbidden in this file', FONTS(true, true), policy({ forbidden: ['a.css'] })],
    ['forbidden in another', FONTS(), policy({ forbidden: ['a.css'] }, 'src/data.css')],
    ['allowed everywhere', FONTS(), policy({ allowed: ['all'] })],
    ['allowed by a glob', FONTS(), policy({ allowed: ['src/**'] })],
    ['allowed only elsewhere', FONTS(true, true), policy({ allowed: [/theme/] })],
    ['a forbidden value', FONTS(true), policy({ forbidden: ['a.css'], valueRegex: /^Arial$/ })],
    [
      'the only allowed value',
      FONTS(false, true),
      policy({ allowed: ['all'], valueRegex: '^Arial$' }),
    ],
  ]))

describe('css/responsive-widths', () =>
  testRule('css/responsive-widths', [
    [
      'above the smallest screen',
      `a { width: 320px; min-width: «321px»; WIDTH: «400PX»; max-width: 900px; height: 900px }`,
      { says: ['321px overflows a 320px screen', '400PX'] },
    ],
    ['a width that max-width holds back', `a { width: 600px; max-width: 100% }`],
    [
      'on screens that are wide enough',
      `a { @media (min-width: 40em) { width: 600px; min-width: «700px» } @media (width >= 800px) { width: 700px } @include wide { width: 900px } }`,
    ],
    ['max', `a { width: 360px; width: «361px» }`, given({ max: 360 })],
  ]))
