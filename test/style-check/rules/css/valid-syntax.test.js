import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/valid-syntax', {
  filename: 'card.css',

  accept: [
    {
      description: 'allows what only the browser knows, vendor prefixes and capitals',
      source: `
        a {
          width: v-bind(w);
          top: calc(v-bind('a.b') * 1px);
          color: var(--a);
          --b: any;
          -webkit-new-thing: 1;
          DISPLAY: block !important;
        }
      `,
    },
    {
      description: 'allows var() in the prelude of an at-rule',
      source: '@supports (color: var(--a)) { a { top: 0 } }',
    },
    {
      description: 'takes neither a call nor an expression in Stylus for an unknown at-rule',
      filename: 'card.styl',
      source: `
        double(n)
          n * 2

        .card
          clearfix()
      `,
    },
    {
      description: 'allows Sass syntax in plain CSS under syntaxExtensions',
      options: { syntaxExtensions: ['sass'] },
      source: `@mixin m { top: $a }`,
    },
    {
      description: 'allows the syntax of CSS Modules in a module',
      filename: 'a.module.css',
      source: `
        @value ink: red;

        .a {
          composes: b;
          color: ink;
        }

        :export { ink: red }
      `,
    },
    {
      description: 'allows any at-rule when atrules is false',
      options: { atrules: false },
      source: `@anything a;`,
    },
  ],

  reject: [
    {
      description: 'reports bad values and unknown properties, and suggests a property',
      source: `
        a {
          display: «blok»;
          border: 1px «solidd» red;
          «colr»: red;
          width: «rgb(1 2 3)»;
        }
      `,
      says: ['"blok"', '"solidd"', 'Did you mean "color"', '"rgb(1 2 3)"'],
    },
    {
      description: 'reports unknown at-rules, and bad preludes and descriptors',
      source: `
        «@medai» print {}

        @media (width > 1px) {
          a { top: «red» }
        }

        @keyframes «1» {}

        @font-face {
          font-display: «never»;
          «color»: red;
        }

        @layer a, b;
        @page { size: A4 }

        @keyframes k {
          to { top: 0 }
        }
      `,
    },
    {
      description: 'reports Sass syntax in plain CSS',
      source: `
        «@mixin» m {}
        a { top: «$a» }
      `,
    },
    {
      description: 'skips what Sass computes in SCSS, and reports the rest',
      filename: 'a.scss',
      source: `
        @use 'a';
        $a: 1;

        @mixin m($b) {
          top: -$b;
          #{$p}: 0;
          left: rem(1px);
          color: rgba(#000, .5);
          width: 1px + 2px;
          display: «blok»;
        }

        @media #{$q} {}
      `,
    },
    {
      description: 'skips what Less computes, and reports the rest',
      filename: 'a.less',
      source: `
        @plugin "a";
        @a: 1;

        a {
          .m();
          top: @a;
          left: ~"1px";
          display: «blok»;
        }
      `,
    },
    {
      description: 'skips what Stylus computes, and reports the rest',
      filename: 'a.styl',
      source: `
        gap = 1px
        size(n)
          width n
        a
          top gap
          size 1px
          display «blok»
      `,
    },
    {
      description: 'holds values to the syntaxes that properties adds or extends',
      options: {
        properties: { width: '| roomy', size: '<length-percentage>', any: '<any-value>' },
      },
      source: `
        a {
          width: roomy;
          width: 1px;
          size: 10%;
          size: «red»;
          any: a b;
        }
      `,
    },
    {
      description: 'holds values to the syntaxes that types adds or extends',
      options: {
        properties: { grow: '<by()>' },
        types: { 'color': '| shade(<color>, <percentage>)', 'by()': 'by( <length> )' },
      },
      source: `
        a {
          color: shade(red, 10%);
          grow: by(1px);
          grow: «by(red)»;
        }
      `,
    },
    {
      description: 'holds an at-rule to the prelude and descriptors that atrules gives',
      options: {
        atrules: { sample: { prelude: '<custom-ident>', descriptors: { size: '<number>' } } },
      },
      source: `
        @sample one {
          size: 1;
          size: «red»;
          «other»: 1;
        }

        @sample «1» {}
      `,
    },
    {
      description: 'excuses the whole names in ignoreAtrules, in any letter case',
      options: { ignoreAtrules: ['tailwind|theme'] },
      source: `
        @tailwind base;
        @Theme { any: 1 }
        «@tailwinds» a;
      `,
    },
    {
      description: 'excuses the whole names in ignoreProperties and ignore',
      options: { ignoreProperties: ['MASK', /^my-/], ignore: ['old'] },
      source: `
        a {
          mask: no;
          my-a: 1;
          old: 1;
          «mask-x»: 1;
        }
      `,
    },
    {
      description: 'excuses a value that ignoreValue matches, but not its unknown property',
      options: { ignoreValue: 'rpx$' },
      source: `
        a {
          top: 1rpx;
          «topp»: 1rpx;
        }
      `,
    },
    {
      description: 'reports a bad value in a component, but not v-bind() or Sass',
      filename: 'Card.vue',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            width: v-bind(w);
            color: theme.$ink;
            top: $a + $c;
            display: «blok»;
          }
        `,
      }),
    },
  ],
})
