import { describe } from 'vitest'
import { testRule } from '../support/rule.js'
import { sfc } from '../support/sfc.js'

const TEMPLATE = `
  <p v-bem>
    <i v-bem:a />
  </p>
`

describe('in a style', () => {
  testRule('bem/no-unused-selector', {
    accept: [
      {
        description: 'silences the whole file from above its first section',
        source: `
          <!-- bem-disable -->

          <template>
            <p v-bem>
              <i v-bem:a />
            </p>
          </template>

          <style lang="css">
          .card__z {}
          </style>
        `,
      },
    ],

    reject: [
      {
        description: 'silences the region from bem-disable to bem-enable',
        source: sfc({
          template: TEMPLATE,
          style: `
            /* bem-disable */
            .card__x {}
            /* bem-enable */
            «.card__z» {}
          `,
        }),
      },
      {
        description: 'silences a region for the listed rules, with a reason after --',
        source: sfc({
          template: TEMPLATE,
          style: `
            // bem-disable bem/block-name, bem/no-unused-selector -- set by a library
            .card__x {}
            // bem-enable bem/no-unused-selector
            «.card__z» {}
          `,
        }),
      },
      {
        description: 'does not silence a rule that the comment does not list',
        source: sfc({
          template: TEMPLATE,
          lang: 'css',
          style: `
            /* bem-disable bem/block-name */
            «.card__z» {}
          `,
        }),
      },
      {
        description: 'reads a comment that ends with two stars',
        source: sfc({
          template: TEMPLATE,
          style: `
            .card__w {} /** bem-disable-line **/
            .card__x {} /**bem-disable-line**/
            /** bem-disable-next-line bem/no-unused-selector**/
            .card__y {}
            «.card__z» {}
          `,
        }),
      },
      {
        description: 'silences only its own line with bem-disable-line',
        source: sfc({
          template: TEMPLATE,
          style: `
            .card__x, // bem-disable-line
            «.card__z» {}
          `,
        }),
      },
      {
        description: 'silences only the next line in indented Sass',
        source: sfc({
          template: TEMPLATE,
          lang: 'sass',
          style: `
            // bem-disable-next-line
            .card__x
              top: 0
            «.card__z»
              top: 0
          `,
        }),
      },
      {
        description: 'does not take a string for a comment',
        source: sfc({
          template: TEMPLATE,
          lang: 'css',
          style: `«.card__z» { content: '/* bem-disable-line */' }`,
        }),
      },
      {
        description: 'silences only the next line for the listed rule',
        source: sfc({
          template: `<p v-bem />`,
          style: `
            /* bem-disable-next-line bem/no-unused-selector */
            .card__a { top: 0 }
            «.card__z» { top: 0 }
          `,
        }),
      },
    ],
  })
})

describe('in a template', () => {
  testRule('bem/no-foreign-class', {
    reject: [
      {
        description: 'silences every line of a tag that starts on the next line',
        source: sfc({
          template: `
            <p v-bem>
              <!-- bem-disable-next-line -->
              <i
                class="a__b"
              />
              <i class="«a__c»" />
            </p>
          `,
          style: '',
        }),
      },
      {
        description: 'silences only the next line in Pug',
        source: `
          <template lang="pug">
          p(v-bem)
            //- bem-disable-next-line bem/no-foreign-class
            i.a__b
            i.«a__c»
          </template>
        `,
      },
    ],
  })
})
