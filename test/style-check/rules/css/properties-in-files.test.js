import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/properties-in-files', {
  filename: 'src/a.css',

  accept: [
    {
      description: 'allows a property that is forbidden in a file whose name ends the same',
      filename: 'src/data.css',
      options: { properties: { 'font-family': { forbidden: ['a.css'] } } },
      source: `
        a { font-family: Arial }

        b {
          font-family: Arial, serif;
          color: red;
        }
      `,
    },
    {
      description: 'allows a property that is allowed everywhere',
      options: { properties: { 'font-family': { allowed: ['all'] } } },
      source: `
        a { font-family: Arial }

        b {
          font-family: Arial, serif;
          color: red;
        }
      `,
    },
    {
      description: 'allows a property in a file that an allowed glob matches',
      options: { properties: { 'font-family': { allowed: ['src/**'] } } },
      source: `
        a { font-family: Arial }

        b {
          font-family: Arial, serif;
          color: red;
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports a property that is forbidden everywhere',
      options: { properties: { 'font-family': { forbidden: ['all'] } } },
      source: `
        a { «font-family: Arial» }

        b {
          «font-family: Arial, serif»;
          color: red;
        }
      `,
    },
    {
      description: 'reports a property that is forbidden in this file',
      options: { properties: { 'font-family': { forbidden: ['a.css'] } } },
      source: `
        a { «font-family: Arial» }

        b {
          «font-family: Arial, serif»;
          color: red;
        }
      `,
    },
    {
      description: 'reports a property that is allowed only in other files',
      options: { properties: { 'font-family': { allowed: [/theme/] } } },
      source: `
        a { «font-family: Arial» }

        b {
          «font-family: Arial, serif»;
          color: red;
        }
      `,
    },
    {
      description: 'reports only the forbidden value that valueRegex matches',
      options: { properties: { 'font-family': { forbidden: ['a.css'], valueRegex: /^Arial$/ } } },
      source: `
        a { «font-family: Arial» }

        b {
          font-family: Arial, serif;
          color: red;
        }
      `,
    },
    {
      description: 'reports every value but the allowed one that valueRegex matches',
      options: { properties: { 'font-family': { allowed: ['all'], valueRegex: '^Arial$' } } },
      source: `
        a { font-family: Arial }

        b {
          «font-family: Arial, serif»;
          color: red;
        }
      `,
    },
    {
      description: 'reports a value in a component when it is forbidden everywhere',
      filename: 'Card.vue',
      options: { properties: { 'font-family': { valueRegex: /^Verdana$/, forbidden: ['all'] } } },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card { font-family: Arial, serif }
          .card__a { «font-family: Verdana» }
        `,
      }),
    },
  ],
})
