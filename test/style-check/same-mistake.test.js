import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const card = (template, style) => ({ 'Card.vue': sfc({ template, style }) })
const NESTED = `.desk { &__top { «&__lamp» { top: 0 } } }`

testProjects('one mistake gives one warning', {
  cases: [
    {
      description: 'an unused class, in however many selectors',
      files: card(`<b v-bem />`, `«.card__icon» { top: 0 }\n.card:hover .card__icon { top: 1px }`),
    },
    {
      description: 'an unused element and its modifiers',
      files: card(`<b v-bem />`, `.card__icon--on { top: 1px }\n«.card__icon» { top: 0 }`),
    },
    {
      description: 'an element of an element',
      files: { 'desk.scss': NESTED },
      says: 'bem/selector-pattern',
    },
    {
      description: 'the same, by the rule that is left',
      files: { 'desk.scss': NESTED },
      options: { check: { rules: { 'bem/selector-pattern': 'off' } } },
      says: 'bem/no-chained-entities',
    },
    {
      description: 'a suffix in plain CSS, which matches nothing and so repeats nothing',
      files: { 'desk.css': `.desk__row { top: 0 }\n.desk { «&__row» { right: 0 } }` },
      says: 'css/no-suffix-nesting',
    },
    {
      description: 'a name in the wrong case, which then matches nothing',
      files: card(`<b v-bem:mainTitle />`, `«.card__mainTitle» { top: 0 }`),
      says: 'Did you mean ".card__main-title"?',
    },
    {
      description: 'a wrong delimiter in the style',
      files: card(`<b v-bem:title />`, `.card { «&-title» { top: 0 } }`),
      says: 'Did you mean ".card__title"?',
    },
    {
      description: "a slip in the block's name, in the style",
      files: card(`<p v-bem><b v-bem:title /></p>`, `.card, «.crad__title» { top: 0 }`),
      says: 'bem/no-unused-selector',
    },
    {
      description: 'or in the template, where it looks foreign',
      files: card(`<p class="card"><b class="crad__title" /></p>`, `«.card__title» { top: 0 }`),
      says: 'Did you mean ".crad__title"?',
    },
    {
      description: 'a slip that leaves a modifier without its base',
      files: card(
        `<b class="card__titel card__title--big" />`,
        `«.card__title», .card__title--big { top: 0 }`,
      ),
    },
    {
      description: 'a misspelt element that only lends its name to modifiers',
      files: card(`<b v-bem />`, `.card__titel { «&--a» { top: 0 } &--b { top: 0 } }`),
    },
    {
      description: 'a suggestion gives the line in the template',
      files: card(`<div v-bem>\n<h2 v-bem:titel />\n</div>`, `«.card__title» { top: 0 }`),
      says: 'Did you mean ".card__titel"? It is at line 3, and has no style.',
    },
    {
      description: 'and never names a class that has a style',
      files: card(`<h2 v-bem:title />`, `.card__title, «.card__titles» { top: 0 }`),
      says: 'matches nothing in the template. (bem/no-unused-selector)',
    },
  ],
})
