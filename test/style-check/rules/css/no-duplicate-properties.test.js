import { testRule, UNCHANGED } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/no-duplicate-properties', {
  accept: [
    {
      description: 'allows a fallback in another syntax',
      source: `
        a {
          width: 100px;
          width: 10ch;
          top: calc(1px * 2);
          top: 2vi;
          position: fixed;
          position: sticky;
          left: 0;
          left: v-bind(left);
          right: 1px;
          right: $a;
        }
      `,
    },
    {
      description: 'allows a fallback for a gradient with a double stop',
      source: `
        a {
          background: linear-gradient(grey 50%, grey 75%);
          background: linear-gradient(grey 50% 75%);
        }
      `,
    },
    {
      description: 'allows repeats of variables and font sources, and in nested rules',
      source: `
        a {
          --a: 1;
          --a: 2;
          $a: 1;
          $a: 2;
          top: 0;
          b { top: 0 }
          @media print { top: 0 }
        }

        @font-face {
          src: url(a);
          src: url(b);
        }
      `,
    },
    {
      description: 'allows repeats of the properties in ignoreProperties',
      options: { ignore: [], ignoreProperties: ['color', '/^margin/'] },
      source: `
        a {
          color: red;
          color: red;
          margin-top: 0;
          margin-top: 0;
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports a value that the next overrides in the same syntax',
      source: `
        a {
          «width»: 100px;
          width: 150px;
          «top»: calc(1px * 2);
          top: calc(3px * 2);
          «color»: red;
          COLOR: blue;
          «left»: var(--a);
          left: var(--b);
        }
      `,
    },
    {
      description: 'takes a longer sum for the same syntax',
      source: `
        a {
          «width»: calc(1px + 1px);
          width: calc(1px + calc(1px + 1px));
        }
      `,
    },
    {
      description: 'reports a fallback that does not come right before its property',
      source: `
        a {
          «width»: 100px;
          top: 0;
          width: 10ch;
        }
      `,
    },
    {
      description: 'excuses only neighbours under consecutive-duplicates',
      options: { ignore: ['consecutive-duplicates'] },
      source: `
        a {
          top: 0;
          top: 0;
          «left»: 0;
          color: red;
          left: 0;
        }
      `,
    },
    {
      description: 'excuses only neighbours that differ under …-with-different-values',
      options: { ignore: ['consecutive-duplicates-with-different-values'] },
      source: `
        a {
          top: 1px;
          top: 2px;
          «left»: 0;
          left: 0;
        }
      `,
    },
    {
      description: 'excuses only vendor prefixes under …-with-same-prefixless-values',
      options: { ignore: ['consecutive-duplicates-with-same-prefixless-values'] },
      source: `
        a {
          width: -moz-fit-content;
          width: fit-content;
          «top»: 1px;
          top: 2em;
        }
      `,
    },
    {
      description: 'removes the whole line with its CRLF, and leaves comments',
      source: `a {\r\n  «top»: 1px;\r\n  «top»: 2px; // note\r\n  top: 3px\r\n}`,
      fixed: `a {\r\n  // note\r\n  top: 3px\r\n}`,
    },
    {
      description: 'removes a later value that loses to !important, within one line',
      source: `a { top: 1px !important; «top»: 2px }`,
      fixed: `a { top: 1px !important; }`,
    },
    {
      description: 'does not fix where Sass may drop the winning value',
      source: `
        a {
          «top»: 1px;
          left: 0;
          top: $maybe-null;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'removes the line in indented Sass',
      filename: 'a.sass',
      source: `
        a
          «top»: 1px
          top: 2px
      `,
      fixed: `
        a
          top: 2px
      `,
    },
    {
      description: 'tells fallbacks from duplicates under …-with-different-syntaxes',
      options: { ignore: ['consecutive-duplicates-with-different-syntaxes'] },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            width: 100px;
            width: 10ch;
            position: fixed;
            position: sticky;
            «top»: 1px;
            top: 2px;
          }
        `,
      }),
    },
    {
      description: 'keeps the winning value when nothing is ignored',
      options: { ignore: [] },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            display: flex !important;
            «display»: grid;
          }
        `,
      }),
      fixed: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            display: flex !important;
          }
        `,
      }),
    },
  ],
})
