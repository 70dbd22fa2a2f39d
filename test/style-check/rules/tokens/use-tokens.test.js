import { testRule, UNCHANGED } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const SIDES = '{,-top,-right,-bottom,-left}'
const BORDERS = {
  rules: {
    'border': {
      props: `border${SIDES}`,
      values: '$border',
      components: ['border-width', 'border-style', 'border-color'],
    },
    'border width': {
      props: `border${SIDES}-width`,
      values: ['$line-width', '0'],
      replacements: { '1px': '$line-width' },
    },
    'border style': { props: `border${SIDES}-style`, values: ['$line-style', 'none'] },
    'border color': { props: `border${SIDES}-color`, values: ['$line-color-*', 'transparent'] },
  },
}
const SPACING = {
  rules: { margin: { values: ['$space-{1,2}', '0'], replacements: { '16px': '$space-2' } } },
}

testRule('tokens/use-tokens', {
  reject: [
    {
      description: 'reports each value of a property that is not one of its tokens',
      options: BORDERS,
      source: `
        a {
          border-top-width: 0 «2px» $line-width «$other»;
          color: red;
        }
      `,
      says: ['such as $line-width', '$other'],
    },
    {
      description: 'holds the values of a shorthand to the rules of its components',
      options: BORDERS,
      source: `
        a {
          border: $border;
          border-left: 0;
          border: $line-width $line-style $line-color-a;
          border: «1px» «solid» «red»;
        }
      `,
      says: ['Use $line-width', '$line-style', '$line-color-*'],
    },
    {
      description: "takes a rule's name for its property, and fixes with its replacements",
      options: SPACING,
      source: `a { margin: 0 «16px» «-16px» «3px» }`,
      fixed: `a { margin: 0 $space-2 (-$space-2) 3px }`,
    },
    {
      description: 'reports a raw value in a sum, but no negated or namespaced token',
      options: SPACING,
      source: `
        a {
          margin: -$space-1 theme.$space-2 $space-1 * 2;
          margin: calc(#{$space-1} + «2px»);
        }
      `,
    },
    {
      description: 'does not write a Sass variable into plain CSS',
      filename: 'a.css',
      options: SPACING,
      source: `a { margin: «16px» }`,
      fixed: UNCHANGED,
    },
    {
      description: 'replaces a scale token with a functional one',
      options: {
        rules: {
          color: { values: 'var(--text-*)', replacements: { 'var(--gray-9)': 'var(--text-main)' } },
        },
      },
      source: `
        a {
          color: «var(--gray-9)»;
          color: var(--text-main, red);
        }
      `,
      fixed: `
        a {
          color: var(--text-main);
          color: var(--text-main, red);
        }
      `,
    },
    {
      description: 'reports raw colours by default',
      source: `
        a {
          color: «black»;
          fill: «rgb(0 0 0)»;
          background: url(a.png) «#fff» no-repeat;
          color: $ink;
          color: currentColor;
          background-color: v-bind(a);
        }
      `,
    },
    {
      description: 'reports raw spacing by default',
      source: `
        a {
          margin: 0 auto «4px»;
          padding-inline: «1em»;
          gap: var(--gap);
        }
      `,
    },
    {
      description: 'reports raw typography by default',
      source: `
        a {
          font-size: «12px»;
          font-weight: «bold»;
          line-height: @a;
          font-family: «Arial, serif»;
        }
      `,
    },
    {
      description: 'reports raw borders by default',
      source: `
        a {
          border: «1px» solid «red»;
          border: 0;
          border: none;
          border: $border;
          border-radius: «4px»;
        }
      `,
    },
    {
      description: 'reports raw shadows by default',
      source: `
        a {
          box-shadow: «0 0 2px red»;
          box-shadow: $shadow, $ring;
          text-shadow: none;
        }
      `,
    },
    {
      description: 'checks only the listed groups',
      options: { groups: ['spacing'] },
      source: `
        a {
          color: red;
          margin: «1px»;
        }
      `,
    },
    {
      description: 'lets rules turn one ready rule off and change another',
      options: {
        groups: ['colors'],
        rules: { 'background color': false, 'text color': { values: '$text-*' } },
      },
      source: `
        a {
          background-color: red;
          color: «$gray»;
          color: $text-main;
          margin: 1px;
        }
      `,
    },
    {
      description: 'names the token for a raw value in a component, and puts it in',
      options: {
        rules: {
          spacing: {
            props: 'margin{,-top}',
            values: ['$space-*', '0'],
            replacements: { '16px': '$space-3' },
          },
        },
      },
      source: sfc({
        template: `<p v-bem />`,
        style: `.card { margin: 0 «16px» }`,
      }),
      says: '$space-3',
      fixed: sfc({
        template: `<p v-bem />`,
        style: `.card { margin: 0 $space-3 }`,
      }),
    },
  ],
})
