import { join } from 'node:path'
import { project } from '../../../support/project.js'
import { testRule, UNCHANGED } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const root = project({
  'fix.cjs': `
    module.exports = (node, { longhandValue }) => node.value.replace(longhandValue, '$red')
  `,
})
const FIX_FILE = join(root, 'fix.cjs')

testRule('css/strict-value', {
  accept: [
    {
      description: 'allows variables of every kind, and functions',
      options: { properties: ['/color$/'] },
      source: `
        @value ink: #fff;
        a { color: var(--a) }
        a { color: -var(--a) }
        a { color: $a }
        a { color: -$a }
        a { color: theme.$a }
        a { color: @a }
        a { color: -@a }
        a { color: ink }
        a { color: -ink }
        a { color: v-bind(a) }
        a { color: #{$a} }
        a { color: darken(#fff, 10%) }
        a { color: color(red alpha(-10%)) }
        a { color: $a * 2 }
      `,
    },
    {
      description: 'leaves shorthands alone by default',
      options: { properties: ['/color$/'] },
      source: `a { border: 1px solid red }`,
    },
    {
      description: 'does not look at the longhands of a longhand by default',
      options: { properties: 'border-top-color', expandShorthand: true },
      source: `a { border: 1px solid red }`,
    },
  ],

  reject: [
    {
      description: 'reports raw values of the listed properties, but not of variables',
      options: { properties: ['/color$/'] },
      source: `
        a {
          color: «#fff»;
          border-color: $a «red blue»;
          BACKGROUND-COLOR: «inherit»;
          top: 0;
          --my-color: red;
          $color: red;
        }
      `,
      says: ['Use a variable or a function for "#fff" in "color"', '"red blue"', '"inherit"'],
    },
    {
      description: 'reports variables of every kind when ignoreVariables is false',
      options: { properties: ['/color$/'], ignoreVariables: false },
      source: `
        @value ink: #fff;
        a { color: «var(--a)» }
        a { color: «-var(--a)» }
        a { color: «$a» }
        a { color: «-$a» }
        a { color: «theme.$a» }
        a { color: «@a» }
        a { color: «-@a» }
        a { color: «ink» }
        a { color: «-ink» }
        a { color: «v-bind(a)» }
        a { color: «#{$a}» }
        a { color: darken(#fff, 1%) }
      `,
    },
    {
      description: 'takes ignoreVariables by property',
      options: { properties: ['color', 'margin'], ignoreVariables: { margin: false } },
      source: `
        a {
          color: $a;
          margin: «$a»;
        }
      `,
    },
    {
      description: 'takes ignoreFunctions by property',
      options: { properties: ['color', 'margin'], ignoreFunctions: { margin: false } },
      source: `
        a {
          color: darken(red, 1%);
          margin: «math.ceil(4.9)»;
          margin: var(--a);
        }
      `,
    },
    {
      description: 'excuses a single value in ignoreValues',
      options: { properties: ['/color$/'], ignoreValues: 'currentColor' },
      source: `
        a {
          color: currentColor;
          color: «red»;
        }
      `,
    },
    {
      description: 'excuses a list of patterns and numbers in ignoreValues',
      options: {
        properties: ['color', 'z-index'],
        ignoreValues: ['/^#[0-9a-f]{3,6}$/i', 'inherit', 0],
      },
      source: `
        a {
          color: #FFF;
          color: inherit;
          z-index: 0;
          color: «red»;
        }
      `,
    },
    {
      description: "takes ignoreValues by property, with '' for the other properties",
      options: {
        properties: ['/color$/', 'fill', 'stroke', 'z-index'],
        ignoreValues: { '': 'auto', '/color$/': ['inherit'], 'fill': 'none', 'z-index': /^\d+$/ },
      },
      source: `
        a {
          color: inherit;
          color: «none»;
          fill: none;
          fill: «inherit»;
          stroke: auto;
          z-index: 10;
          z-index: «auto»;
        }
      `,
    },
    {
      description: 'takes ignoreKeywords by property',
      options: {
        properties: ['color', 'z-index'],
        ignoreKeywords: { 'color': ['transparent'], 'z-index': 0 },
      },
      source: `
        a {
          color: transparent;
          z-index: 0;
          z-index: «1»;
        }
      `,
    },
    {
      description: 'reports the colour in a shorthand under expandShorthand',
      options: { properties: ['/color$/'], expandShorthand: true },
      source: `
        a {
          border: 0;
          border: none;
          border: «red» solid;
          border-top: 1px solid «inherit»;
          outline: $w solid «#eee»;
          background: url(a.png) no-repeat 0 0 / 1px «white»;
          background: none;
          text-decoration: underline;
          border: 1px solid $a;
        }
      `,
    },
    {
      description: 'takes a function for the longhand that the shorthand has not yet set',
      options: { properties: ['/color$/'], expandShorthand: true, ignoreFunctions: false },
      source: `a { border: 1px solid «darken(red, 1%)» }`,
    },
    {
      description: 'finds one side among the values of a shorthand',
      options: { properties: ['margin-left'], expandShorthand: true },
      source: `
        a {
          margin: 0 «1px»;
          margin: 0 0 0 «2px»;
          margin: «3px»;
          margin: 0 $a 4px;
        }
      `,
    },
    {
      description: 'finds the size and the line height in font',
      options: { properties: ['font-size', 'line-height'], expandShorthand: true },
      source: `a { font: italic 700 «12px»/«1.5» Arial, serif }`,
      says: ['font-size', 'line-height'],
    },
    {
      description: 'marks a list of transitions from its first duration to its last',
      options: { properties: 'transition-duration', expandShorthand: true },
      source: `a { transition: top «1s ease 2s, left 3s» }`,
    },
    {
      description: 'looks at the longhands of a longhand under recurseLonghand',
      options: { properties: 'border-top-color', expandShorthand: true, recurseLonghand: true },
      source: `a { border: 1px solid «red» }`,
    },
    {
      description: 'fills in the placeholders of a custom message',
      options: {
        properties: ['/color$/'],
        message: '${property}/${value}/${types}',
        ignoreFunctions: false,
      },
      source: `a { color: «red» }`,
      says: 'color/red/a variable',
    },
    {
      description: 'fixes with what autoFixFunc returns or sets, and reports what it throws',
      options: {
        properties: ['/color$/'],
        autoFixFunc(node) {
          if (node.value === '#fff') return '$white'
          if (node.value === 'blue') throw new Error('No token for blue.')
          if (node.value === 'green') throw null
          node.value = '$red'
        },
      },
      source: `
        a {
          color: «#fff» !important;
          color: «red»;
          color: «blue»;
          color: «green»;
        }
      `,
      says: ['#fff', 'red', 'No token for blue.', 'green'],
      fixed: `
        a {
          color: $white !important;
          color: $red;
          color: blue;
          color: green;
        }
      `,
    },
    {
      description: "loads autoFixFunc from a file, and gives it the longhand's value",
      options: { properties: ['/color$/'], expandShorthand: true, autoFixFunc: FIX_FILE },
      source: `a { border: 1px solid «red» }`,
      fixed: `a { border: 1px solid $red }`,
    },
    {
      description: 'reports and changes nothing under disableFix',
      options: { properties: ['/color$/'], autoFixFunc: () => '$red', disableFix: true },
      source: `a { color: «red» }`,
      fixed: UNCHANGED,
    },
    {
      description: 'reports the colour of an outline in a component, but not border: 0',
      options: { properties: ['/color$/'], expandShorthand: true },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            color: $ink;
            border: 0;
            outline: 1px solid «#eee»;
          }
        `,
      }),
    },
  ],
})
