import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

/** A project of one component. */
const one = (description, name, sections, says) => ({
  description,
  files: { [name]: sfc(sections) },
  says,
})

testProjects('no block is guessed', {
  cases: [
    one('from a utility on the root', 'Promo.vue', {
      template: `<div class="mt-2"><Cta /></div>`,
      style: `.cta-button { margin: 4px }`,
    }),
    one('from a class that is handed to a child', 'Menu.vue', {
      template: `<div><Btn class="action--main" /></div>`,
      style: `.old-dialog p { top: 0 }`,
    }),
    one('in a component with no sign of BEM', 'Welcome.vue', {
      template: `<div class="greetings"><h1 class="mainTitle" /></div>`,
      style: `
        h1, .mainTitle { top: 0 }
        .greetings { margin: 4px; &-list h1 { top: 0 } }
      `,
    }),
    one("from the elements of a child's block in its slot", 'Shop.vue', {
      template: `<SfHeader><p class="sf-header__note" /></SfHeader>`,
      style: `.sf-header__logo, .sf-header__note { top: 0 }`,
    }),
    one('from a style for an imported package', 'MapView.vue', {
      template: `<div class="map-view" />`,
      script: `import L from 'leaflet'`,
      style: `.leaflet-popup { top: 0 }`,
    }),
    one('from the markup that is handed to one', 'Gallery.vue', {
      template: `<div class="glide"><ul class="glide__slides" /></div>`,
      script: `import Glide from '@glidejs/glide'`,
      style: `.glide__slides, .glide__slide--clone { top: 0 }`,
    }),
    one("from a style for a library's child", 'Tabs.vue', {
      template: `<nav class="tabs"><Carousel /></nav>`,
      style: `.slide-track { margin: 4px }`,
    }),
  ],
})

testProjects('each block that a component writes and styles', {
  cases: [
    one(
      'is checked, not only the first',
      'Team.vue',
      {
        template: `<div class="team"><p class="member"><b class="member__name" /></p></div>`,
        style: `.team, «.member__nmae» { top: 0 }`,
      },
      '".member__name"',
    ),
    one(
      'is checked beside the directive',
      'Team.vue',
      {
        template: `<div v-bem><p class="member"><b class="member__name" /></p></div>`,
        style: `.team, .member__name, «.member__age» { top: 0 }`,
      },
      'bem/no-unused-selector',
    ),
    one('is not foreign', 'ClockFace.vue', {
      template: `<div class="clock-face clock__face"><i class="clock__hand" /></div>`,
      style: `.clock__face, .clock__hand { top: 0 }`,
    }),
    one(
      "is found behind a child's modifier on the root",
      'Receipt.vue',
      {
        template: `<div><UiList class="ui-list--flat lines"><p class="lines__row" /></UiList></div>`,
        style: `«.lines__rwo» { top: 0 }`,
      },
      '".lines__row"',
    ),
    one(
      "is checked for typos alone where it may be a library's",
      'Login.vue',
      {
        template: `<Modal><p class="dialog__titel" /></Modal>`,
        style: `«.dialog__title», .dialog__close { top: 0 }`,
      },
      '".dialog__titel"',
    ),
    one(
      'is told from a misspelt root',
      'Box.vue',
      { template: `<div class="crad" />`, style: `«.card» { top: 0; &--on { top: 1px } }` },
      'bem/block-name',
    ),
  ],
})

testProjects('a modifier without its base is no mistake', {
  rules: ['bem/no-orphan-modifier'],
  cases: [
    one('where it extends the base', 'Card.vue', {
      template: `<div v-bem><p class="card__text--big" /></div>`,
      style: `.card__text { top: 0; &--big { @extend .card__text; left: 0 } }`,
    }),
    one("where it shares the base's rule", 'Card.vue', {
      template: `<div v-bem><p class="card__text--big" /></div>`,
      style: `.card__text, .card__text--big { top: 0 }`,
    }),
    one('where it is of a block whose styles are elsewhere', 'DataTable.vue', {
      template: `<table class="c-table"><td class="c-table__cell--narrow" /></table>`,
    }),
    {
      description: 'where a parent puts the base on the root',
      files: {
        'List.vue': sfc({ template: `<li :class="{ 'list__item--on': on }" />` }),
        'Page.vue': sfc({ template: `<List class="list__item" />` }),
      },
    },
  ],
})

testProjects('a stylesheet', {
  cases: [
    {
      description: 'of utilities has no block',
      files: { 'utils.css': `.hide { top: 0 }\n.bold { top: 0 }\n.mb-1 { margin-bottom: 4px }` },
    },
    {
      description: 'that resets tags has none',
      files: { 'global.scss': `html { top: 0 }\nbody { margin: 8px }\n.sr-only { top: 0 }` },
    },
    {
      description: 'of many blocks still keeps margins off each',
      files: { 'all.css': `.card { «margin»: 4px }\n.card__title, .menu, .hide { top: 0 }` },
    },
    {
      description: 'has the block that it is named for, wherever that stands',
      files: { '_card.scss': `«html» { top: 0 }\n«.menu» { top: 0 }\n.ui-card { top: 0 }` },
    },
    {
      description: 'of two subjects has the block of its first class',
      files: { 'ui.css': `.card { top: 0 }\n«.menu» { top: 0 }` },
    },
  ],
})

testProjects("what is not the author's to name", {
  cases: [
    {
      ...one("is a library's class in a component", 'Alerts.vue', {
        template: `<div class="alerts"><Toaster class="bigToast" /></div>`,
        style: `.alerts .ToastLib, .«bigToast» { top: 0 }`,
      }),
      rules: ['bem/selector-pattern'],
    },
    {
      description: 'is a class of a stylesheet that no file writes',
      files: {
        'alerts.css': `.alerts .ToastLib, .alerts .«bigToast» { top: 0 }`,
        'index.html': `<p class="bigToast"></p>`,
      },
      rules: ['bem/selector-pattern'],
    },
    one('is markup from v-html', 'Prose.vue', {
      template: `<div v-bem><p v-bem:text v-dompurify-html="html" /><p v-bem:note /></div>`,
      style: `.prose code, .prose__text a, .prose__note «a» { top: 0 }`,
    }),
  ],
})
