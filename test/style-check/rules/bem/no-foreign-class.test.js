import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/no-foreign-class', {
  accept: [
    {
      description: 'does not take a Tailwind variant for an element',
      source: sfc({
        template: `<p v-bem class="[&__a]:flex" />`,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'allows the elements of a block in ignoreBlocks',
      options: { ignoreBlocks: ['swiper-*'] },
      source: sfc({
        template: `<p v-bem class="swiper-a__b" />`,
        style: `.card { top: 0 }`,
      }),
    },
  ],

  reject: [
    {
      description: 'reports an element and its modifier once',
      source: sfc({
        template: `<p v-bem class="«menu__item» menu__item--on is-on menu" />`,
        style: `.card { top: 0 }`,
      }),
      says: 'element of "menu"',
    },
    {
      description: 'reports an element that v-bem adds as an extra class',
      source: sfc({
        template: `<p «v-bem.menu__item» />`,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'reports an element of a second hand-written block only outside that block',
      source: sfc({
        template: `
          <p class="card">
            <ul class="menu">
              <li class="menu__item" />
            </ul>
            <i class="«menu__link»" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'does not take a utility for an element, where a dash starts an element',
      config: { bemOptions: { delimiters: { element: '-', modifier: '_' } } },
      source: sfc({
        template: `<p v-bem class="mt-2 «Menu-item»" />`,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'reports an element of another block, but no state or utility',
      source: sfc({
        template: `<p v-bem class="«menu__item» is-on mt-2" />`,
        style: `.card { top: 0 }`,
      }),
    },
  ],
})
