import { testRule } from '../../../support/rule.js'

testRule('tokens/prefer-utilities', {
  accept: [
    {
      description: 'allows another value, more declarations, a state or a condition',
      source: `
        .a { color: #123 }

        .b {
          display: flex;
          top: 0;
        }

        .c:hover { display: flex }

        @media print {
          .d { display: flex }
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports a class whose one declaration a utility has, and names the utility',
      source: `
        .a { «color: var(--fgColor-default)» }
        .b { «DISPLAY:flex» }
      `,
      says: ['".color-fg-default"', '".d-flex"'],
    },
  ],
})
