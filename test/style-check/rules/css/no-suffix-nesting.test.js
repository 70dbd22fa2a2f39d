import { testProjects } from '../../../support/project-cases.js'
import { testRule, UNCHANGED } from '../../../support/rule.js'

testRule('css/no-suffix-nesting', {
  filename: 'card.css',
  accept: [
    {
      description: 'allows what native nesting has',
      source: `.card { &:hover, &.is-on, & .card__title, .dark & { top: 0 } }`,
    },
    {
      description: 'allows a suffix in Sass',
      filename: 'card.scss',
      source: `.card { &__title { top: 0 } }`,
    },
  ],
  reject: [
    {
      description: 'moves the rules out in their order, with their comments',
      source: `
        .card {
          top: 0; /* at the top */

          /* The heading */
          «&__title» {
            top: 1px;
            &--big { top: 2px }
          }
          &:hover { top: 3px }
          «&--on», &--off { top: 4px }
        }
      `,
      says: ['Write ".card__title"', 'Write ".card--on"'],
      fixed: `
        .card {
          top: 0; /* at the top */
        }

        /* The heading */
        .card__title {
          top: 1px;
        }
        .card__title--big { top: 2px }
        .card:hover { top: 3px }
        .card--on, .card--off { top: 4px }
      `,
    },
    {
      description: 'drops a parent that only lent its name',
      source: `
        @media print {
          .card {
            «&__title» { top: 0 }
          }
        }
      `,
      fixed: `
        @media print {
          .card__title { top: 0 }
        }
      `,
    },
    {
      description: 'keeps the line ends of Windows',
      source: '.card {\r\n  top: 0;\r\n  «&__a» {\r\n    top: 1px;\r\n  }\r\n}\r\n',
      fixed: '.card {\r\n  top: 0;\r\n}\r\n.card__a {\r\n  top: 1px;\r\n}\r\n',
    },
    {
      description: 'has no fix where a declaration follows',
      source: `.card { «&__title» { top: 0 } color: teal }`,
      fixed: UNCHANGED,
    },
    {
      description: 'nor where the joined text would be no class of the parent',
      source: `
        .card { «&div» { top: 0 } }
        .card:hover { «&__title» { top: 0 } }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'nor beside a rule that a comment excuses',
      source: `
        .card {
          /* bem-disable-next-line */
          &__title { top: 0 }
          «&__text» { top: 0 }
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'nor under a list, an at-rule or a nested parent',
      source: `
        .a, .b { «&__x» { top: 0 } }
        .card { @media print { «&__x» { top: 0 } } }
        .page { .card { «&__x» { top: 0 } } }
      `,
      fixed: UNCHANGED,
    },
  ],
})

const NESTED = `.card { &__title { top: 0 } }`
const withConfig = (description, name, text, source = NESTED) => ({
  description,
  files: { 'src/card.css': source, [name]: text },
})

testProjects('css/no-suffix-nesting and PostCSS', {
  cases: [
    withConfig('is silent with postcss-nested', 'postcss.config.cjs', `({ 'postcss-nested': {} })`),
    withConfig(
      'or a dependency on it',
      'package.json',
      `{ "devDependencies": { "postcss-nested": "6" } }`,
    ),
    withConfig(
      "or Tailwind's nesting",
      'vite.config.ts',
      `import nesting from 'tailwindcss/nesting'`,
    ),
    withConfig(
      'or a config from elsewhere',
      'postcss.config.js',
      `require('@acme/postcss-config')`,
    ),
    withConfig(
      'or a plugin after a glob and a URL',
      'postcss.config.js',
      `export default { a: './*.vue', b: 'https://example.com', plugins: ['postcss-nested'] } /**/`,
    ),
    ...[
      ['postcss.config.mjs', `export default { plugins: {\n  // 'tailwindcss/nesting': {},\n} }`],
      ['postcss.config.cjs', `module.exports = { plugins: [/* require('postcss-nested') */] }`],
      ['.postcssrc.yml', `plugins:\n  # postcss-nested: {}`],
      ['nuxt.config.ts', `export default { modules: [] } // '@nuxtjs/tailwindcss'`],
    ].map(([name, text]) =>
      withConfig(
        `reports if ${name} has it in a comment`,
        name,
        text,
        `.card { «&__a» { top: 0 } }`,
      ),
    ),
    withConfig(
      'reports with postcss-nesting, which follows the standard',
      'postcss.config.js',
      `import nesting from 'postcss-nesting'\nimport env from 'postcss-preset-env'`,
      `.card { «&__title» { top: 0 } }`,
    ),
  ],
})
