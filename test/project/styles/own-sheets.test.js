import { TITLE } from '../../support/kit.js'
import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

const strict = { check: { preset: 'strict' } }
const card = (style, template = TITLE) => sfc({ template, style })
const OTHERS = `html { top: 0 }\n.menu { top: 0 }\n`

testProjects('an imported sheet', {
  cases: [
    {
      description: "of the component's block gets every rule",
      files: {
        'Card.vue': card(`@use 'card';`),
        '_card.scss': `.card { «margin»: 4px; &__title, «&__gone» { top: 0 } }`,
      },
    },
    {
      description: 'may be overridden by the style that imports it',
      files: {
        'Card.vue': card(`@use 'card';\n.card { top: 1px }`),
        '_card.scss': `.card { top: 0 }`,
      },
    },
    {
      description: 'is judged against all that import it',
      files: {
        'Intro.vue': card(`@use 'step';`, `<p class="step"><b class="step__lead" /></p>`),
        'Outro.vue': card(`@use 'step';`, `<p class="step" :class="extra" />`),
        '_step.scss': `.step { &__lead, &--late, «&__gone» { top: 0 } }`,
      },
    },
    {
      description: 'keeps its own disable comments',
      files: {
        'Card.vue': card(`@use 'card';`),
        '_card.scss': `.card__gone { top: 0 } // bem-disable-line`,
      },
    },
    {
      description: 'that is a theme is compared with the whole project',
      files: {
        'Card.vue': card(`@use 'theme';`),
        'Page.vue': sfc({ template: '<p class="card__footer" />' }),
        '_theme.scss': `${OTHERS}.card__title, .card__footer, «.card__badge» { top: 0 }`,
      },
    },
    {
      description: 'that is a theme still shows a typo',
      files: {
        'Card.vue': card(`@use 'theme';`),
        '_theme.scss': `${OTHERS}«.card__titel» { top: 0 }`,
      },
    },
    {
      description: 'counts as a style for bem/no-unstyled-class, even when it is installed',
      rules: ['bem/no-unstyled-class'],
      options: strict,
      files: {
        'Card.vue': card(
          `@use 'parts';\n@use 'kit/card';`,
          `<div v-bem><h2 v-bem:title /><p v-bem:text /><i «v-bem:icon» /></div>`,
        ),
        '_parts.scss': `.card__title { top: 0 }`,
        'node_modules/kit/package.json': `{ "exports": { "./*": { "sass": "./scss/*.scss" } } }`,
        'node_modules/kit/scss/card.scss': `.card__text { top: 0 }`,
      },
    },
  ],
})

const stateful = (classes, style) => ({
  'Card.vue': card(style, `<p v-bem :class="${classes}" />`),
})

testProjects('a state class', {
  cases: [
    {
      description: 'is reported a typo away from one that has no style',
      files: stateful(`{ 'is-active': on }`, `.card«.is-actve» { top: 0 }`),
      says: 'Did you mean ".is-active"? It is at line 2',
    },
    {
      description: 'is no typo of its opposite',
      files: stateful(`{ 'is-active': on }`, `.card«.is-inactive» { top: 0 }`),
      says: 'matches nothing in the project. (bem',
    },
    {
      description: 'is no typo of a styled one, or of a numbered one',
      files: stateful(
        `['is-step', 'level-1']`,
        `.card { &.is-step, &«.is-stop», &.level-2 { top: 0 } }`,
      ),
      says: 'matches nothing in the project. (bem',
    },
    {
      description: 'is none where another file sets it',
      files: {
        ...stateful(`{ 'is-active': on }`, `.card.is-actve { top: 0 }`),
        'Page.vue': sfc({ template: `<Card class="is-actve" />` }),
      },
    },
  ],
})
