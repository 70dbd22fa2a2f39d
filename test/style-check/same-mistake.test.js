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
      description: 'a name in the wrong case, which then matches nothing',
      files: card(`<b v-bem:mainTitle />`, `«.card__mainTitle» { top: 0 }`),
      says: 'Did you mean ".card__main-title"?',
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
