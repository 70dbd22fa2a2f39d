import { testRule } from '../support/rule.js'
import { sfc } from '../support/sfc.js'

const TEMPLATE = `
  <p v-bem>
    <i v-bem:a />
  </p>
`

// Each language is tested through a rule that needs its selectors resolved and placed exactly.
testRule('bem/no-unused-selector', {
  accept: [
    {
      description: 'skips a language that it cannot read',
      source: sfc({
        template: TEMPLATE,
        lang: 'sugarss',
        style: `
          .card__z
            top: 0
        `,
      }),
    },
  ],

  reject: [
    {
      description: 'reads Less variables, guards and mixins',
      source: sfc({
        template: TEMPLATE,
        lang: 'less',
        style: `
          // it's
          .@{name} {
            &__a when (@x) { .card__base; }
            «&__z» when (@x) { top: 0 }
          }

          @name : card;

          .m(@a) {
            &__y { top: 0 }
            .card__x { top: 0 }
          }

          .card__base { top: 0 }
        `,
      }),
    },
    {
      description: 'reads Less loops, :extend and detached rulesets',
      source: sfc({
        template: TEMPLATE,
        lang: 'less',
        style: `
          each(@list, { .card__@{value} { top: 0 } });
          .card { &:extend(.card__base); }

          .card__base,
          «.card__z» { top: 0 }

          @r: {
            .card__y { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'reads Stylus lists, variables and mixins',
      source: sfc({
        template: TEMPLATE,
        lang: 'stylus',
        style: `
          name = 'card'
          m()
            &__y
              top 0
          .{name}
            &__a
            «&__z»
              top 0 // note
            for i in 1 2
              &--{i}
                top 0
            «^[0]__x»
              top 0
        `,
      }),
    },
    {
      description: 'reads Stylus with braces and CRLF',
      source: sfc({
        template: TEMPLATE,
        lang: 'styl',
        style: `.card {\r\n  «&__z» { top: 0 }\r\n}`,
      }),
    },
    {
      description: 'reads lists, mixins and comments in indented Sass',
      source: sfc({
        template: TEMPLATE,
        lang: 'sass',
        style: `
          // a comment
             .card__comment
          =m
            «&__y»
              top: 0
          .card
            $b: &
            +m
            font:
              size: 1px
            &__a,
            «&__z»:hover
              top: 0
            @media print
              a:hover «#{$b}__x»
                top:0
        `,
      }),
    },
    {
      description: 'reads an SCSS comment inside a selector, and takes no URL for a comment',
      source: sfc({
        template: TEMPLATE,
        style: `
          .card__a, // it's
          «.card__z» { background: url(//a.example/b.png) }
        `,
      }),
    },
    {
      description: 'reads each style section in its own language',
      source: `
        <template>
          <p v-bem>
            <i v-bem:a />
          </p>
        </template>

        <style lang="css">
        «.card__y» { top: 0 }
        </style>

        <style scoped lang="less">
        «.card__z» { top: 0 }
        </style>
      `,
    },
    {
      description: 'reads nesting in Less, after a comment and a mixin call',
      source: sfc({
        template: TEMPLATE,
        lang: 'less',
        style: `
          // note
          .card {
            .mixin();
            &__a { top: 0 }
            «&__z» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'reads nesting in Stylus',
      source: sfc({
        template: TEMPLATE,
        lang: 'stylus',
        style: `
          .card
            &__a
              top 0
            «&__z»
              top 0
        `,
      }),
    },
    {
      description: 'reads nesting in indented Sass',
      source: sfc({
        template: TEMPLATE,
        lang: 'sass',
        style: `
          .card
            &__a
              top: 0
            «&__z»
              top: 0
        `,
      }),
    },
  ],
})
