import { TITLE } from '../support/kit.js'
import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const card = (description, lang, style, files) => ({
  description,
  files: { 'Card.vue': sfc({ template: TITLE, lang, style }), ...files },
})

testProjects('valid code is read as its compiler reads it', {
  cases: [
    card(
      'a Less namespace emits nothing',
      'less',
      `#kit { .pad() { top: 0 } }\n.card { #kit.pad(); }`,
    ),
    card(
      'an @extend through a variable uses its class',
      'scss',
      `.card { $s: &; &__base, «&__gone» { top: 0 } &__title { @extend #{$s}__base } }`,
    ),
    card(
      'two slashes start no comment in a custom property, or in a string in a string',
      'scss',
      `.card { --host: //a/b; content: "#{inspect("http://a")}"; «&__gone» { top: 0 } } // p {`,
    ),
    card(
      'an expression may go on in the next line of indented Sass',
      'sass',
      `
        $a: 1 +
          2
        $b:
          3
        .card
          top: $a *
            2
          «&__gone»
            top: $b
      `,
    ),
    card(
      'a Stylus variable that grows is unknown',
      'stylus',
      `e = "ti"\ne += "tle"\n.card__{e}\n  top 0`,
    ),
    card(
      'the ancestor sign of a PostCSS plugin is no &',
      'postcss',
      `.card { p { ^&__title { top: 0 } } }`,
      {
        'postcss.config.cjs': `({ 'postcss-nested-ancestors': {}, 'postcss-nested': {} })`,
      },
    ),
  ],
})
