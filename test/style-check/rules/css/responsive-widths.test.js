import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/responsive-widths', {
  accept: [
    {
      description: 'allows a width that max-width holds back',
      source: `
        a {
          width: 600px;
          max-width: 100%;
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports a width or min-width above the smallest screen',
      source: `
        a {
          width: 320px;
          min-width: «321px»;
          WIDTH: «400PX»;
          max-width: 900px;
          height: 900px;
        }
      `,
      says: ['321px overflows a 320px screen', '400PX'],
    },
    {
      description: "reports a width under a query only when the query's screen is too narrow",
      source: `
        a {
          @media (min-width: 40em) {
            width: 600px;
            min-width: «700px»;
          }

          @media (width >= 800px) { width: 700px }
          @include wide { width: 900px }
        }
      `,
    },
    {
      description: 'takes the smallest screen from max',
      options: { max: 360 },
      source: `
        a {
          width: 360px;
          width: «361px»;
        }
      `,
    },
    {
      description: 'reports a min-width in a component',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            width: 300px;
            min-width: «400px»;
          }
        `,
      }),
    },
  ],
})
