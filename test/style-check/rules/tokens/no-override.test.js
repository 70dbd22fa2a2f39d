import { testRule } from '../../../support/rule.js'

testRule('tokens/no-override', {
  reject: [
    {
      description: 'reports a utility class that is styled, but not one that is only a condition',
      source: `
        «.mt-0» { top: 0 }
        .card :deep(«.d-flex») { top: 0 }

        .mt-0 .card,
        .card:not(.mt-0),
        .btn { top: 0 }
      `,
    },
    {
      description: 'reports the classes of the listed bundles',
      options: { bundles: ['utilities', 'buttons'] },
      source: `
        «.btn».selected { top: 0 }
        .card.selected { top: 0 }
      `,
    },
    {
      description: 'reports the classes of files, except those in ignoreSelectors',
      options: { files: 'node_modules/@primer/css/dist/buttons.css', ignoreSelectors: '.btn-*' },
      source: `
        «.btn»,
        .btn-sm { top: 0 }
      `,
    },
  ],
})
