import { testRule, UNCHANGED } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

/** A property, a value, and a later value that some browser skips. */
const FALLBACKS = [
  ['height', '100vh', '100dvh'],
  ['height', 'calc(100vh - #{$bar})', 'calc(100dvh - #{$bar})'],
  ['height', '#{$full}vh', '#{$full}dvh'],
  ['width', '100px', '10ch'],
  ['width', '90%', 'min(90%, 600px)'],
  ['width', '100%', '-webkit-fill-available'],
  ['width', '10px', '20'],
  ['display', '-webkit-box', 'flex'],
  ['display', 'flex', 'grid'],
  ['position', 'fixed', 'sticky'],
  ['overflow', 'hidden', 'clip'],
  ['overflow', 'auto', 'hidden auto'],
  ['color', 'red', 'var(--accent)'],
  ['color', '#000', '#0008'],
  ['color', 'rgb(0, 0, 0)', 'rgb(0 0 0 / 50%)'],
  ['padding', '0', '0 0 env(safe-area-inset-bottom)'],
  ['text-decoration', 'underline', 'underline dotted'],
  ['font-weight', '400', '450'],
  ['opacity', '0.5', '50%'],
]

/** A property, a value, and a later value that wins in every browser. */
const PLAIN_DUPLICATES = [
  ['height', '100dvh', '100dvh'],
  ['height', '50dvh', '100dvh'],
  ['height', '100dvh', '100vh'],
  ['height', '100%', '32px'],
  ['width', '10rpx', '20rpx'],
  ['display', 'block', 'inline-block'],
  ['display', 'flex', 'none'],
  ['color', 'red', '#fff'],
  ['color', '$text', 'transparent'],
  ['margin', '0', '0 auto'],
  ['border', '1px solid var(--line)', 'solid var(--width) var(--edge)'],
  ['justify-content', 'center', 'space-between'],
]

testRule('css/no-duplicate-properties', {
  accept: [
    ...FALLBACKS.map(([property, fallback, winner]) => ({
      description: `allows "${property}: ${fallback}" some way before ${winner}`,
      source: `a { ${property}: ${fallback}; zoom: 1; ${property}: ${winner} }`,
    })),
    {
      description: 'allows a fallback after an !important value',
      source: `a { height: 100dvh !important; width: 100%; height: 100vh }`,
    },
    {
      description: 'allows a fallback beside its prefixed twin',
      source: `
        a {
          -webkit-mask-size: 1em;
          mask-size: 1em;
          -webkit-mask-size: max(1em, 12px);
          mask-size: max(1em, 12px);
        }
      `,
    },
    {
      description: 'takes two declarations for neighbours across a prefixed twin',
      options: { ignore: ['consecutive-duplicates-with-different-values'] },
      source: `
        a {
          mask-size: 1em;
          -webkit-mask-size: 2em;
          mask-size: 2em;
        }
      `,
    },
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
    ...PLAIN_DUPLICATES.map(([property, loser, winner]) => ({
      description: `removes "${property}: ${loser}" some way before ${winner}`,
      source: `$text: red; a { «${property}»: ${loser}; zoom: 1; ${property}: ${winner} }`,
      fixed: `$text: red; a { zoom: 1; ${property}: ${winner} }`,
    })),
    {
      description: 'keeps a variable that the file does not show, as it may be !important',
      source: `a { «color»: $text; zoom: 1; color: transparent }`,
      fixed: UNCHANGED,
    },
    ...FALLBACKS.map(([property, fallback, winner]) => ({
      description: `keeps "${property}: ${fallback}" before ${winner} when nothing is ignored`,
      options: { ignore: [] },
      source: `a { «${property}»: ${fallback}; ${property}: ${winner} }`,
      fixed: UNCHANGED,
    })),
    {
      description: 'reports a plain duplicate beside its prefixed twin',
      source: `
        a {
          «mask-size»: 1em;
          -webkit-mask-size: 2em;
          mask-size: 2em;
        }
      `,
    },
    {
      description: 'does not fix where a variable changes between the two',
      source: `
        a {
          $height: 100vh;
          «height»: $height;
          $height: 100dvh;
          height: $height;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'does not remove a declaration that has nested properties',
      source: `
        a {
          «font»: 1px serif { weight: bold }
          font: 2px serif;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'does not remove a declaration that Stylus looks up',
      filename: 'a.styl',
      source: `
        a
          «width»: 1px
          height: @width
          width: 1px
      `,
      fixed: UNCHANGED,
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
      description: 'knows a vendor prefix in capitals',
      options: { ignore: ['consecutive-duplicates-with-same-prefixless-values'] },
      source: `
        a {
          width: -MOZ-fit-content;
          width: fit-content;
          position: -WEBKIT-STICKY;
          position: sticky;
          «color»: RED;
          color: red;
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
