import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const DEFECTS = ['bem/no-unused-selector', 'bem/no-unknown-class', 'bem/block-name']
const page = template => sfc({ template })
const CARD = page('<div class="card"><h2 class="card__title" /></div>')
const manifest = fields => JSON.stringify({ type: 'module', ...fields })
const installed = (name, files, fields) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', ...fields }),
  ...Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`node_modules/${name}/${path}`, text]),
  ),
})

testProjects('a global sheet is compared with', {
  rules: DEFECTS,
  cases: [
    {
      description: 'a template',
      files: {
        'Card.vue': CARD,
        'app.css': '.card, .card__title, «.card__badge», «.card--big» { top: 0 }',
      },
      says: ['".card__badge" matches nothing in the project.', '".card--big"'],
    },
    {
      description: 'a component in TSX',
      files: {
        'Badge.tsx': `import { useBem } from 'unplugin-vue-bem/vue'
          const b = useBem('badge')
          export default () => <b class={b()}><i class={b('dot')} /></b>`,
        'badge.css': '.badge, .badge__dot, «.badge__count» { top: 0 }',
      },
    },
    {
      description: 'a render function',
      files: {
        'chip.js': `export default () => h('b', { class: 'chip' }, h('i', { class: 'chip__icon' }))`,
        'chip.sass': '.chip\n  &__icon\n    top: 0\n  «&__close»\n    top: 0',
      },
    },
    {
      description: "a server's template",
      files: {
        'views/menu.twig':
          '<ul class="menu"><li class="menu__item menu__item--{{ kind }}"></li></ul>',
        'menu.css': '.menu__item, .menu__item--sale, «.menu__divider» { top: 0 }',
      },
    },
    {
      description: 'a script that serves several blocks',
      files: {
        'toggle.js': `export default () => h('b', { class: 'ui-toggle ui-toggle--on' }, inner('toggle'))`,
        'inner.js':
          "export const inner = type => h('input', { type: 'radio', class: `ui-${type}__inner ui-${type}__inner--${state}` })",
        'toggle.css': '.ui-toggle__inner, .ui-toggle__inner--on, «.ui-toggle__knob» { top: 0 }',
      },
    },
    {
      description: 'each block of the global style in a root component',
      files: {
        'App.vue': sfc({
          template: '<Card />',
          style: '.card { &__title, «&__badge» { top: 0 } }',
        }),
        'Card.vue': CARD,
      },
    },
  ],
})

testProjects('a partial is compiled', {
  rules: DEFECTS,
  cases: [
    {
      description: 'with the mixins of its entry',
      files: {
        'Card.vue': CARD,
        'app.scss': `@mixin e($name) { &__#{$name} { @content } }\n@import './blocks';`,
        '_blocks.scss': `@import './card';`,
        '_card.scss': '.card { @include e(title) { top: 0 } «@include e(ribbon)» { top: 0 } }',
      },
    },
    {
      description: 'with the variables of its entry',
      files: {
        'Card.vue': CARD,
        'app.less': `@block: card;\n@import './card';`,
        'card.less': '.@{block} { &__title { top: 0 } «&__ribbon» { top: 0 } }',
      },
      says: '".card__ribbon"',
    },
    {
      description: 'with the value that a component gives it',
      files: {
        'Card.vue': sfc({
          template: '<div class="card"><h2 class="card__title" /></div>',
          style: `@use 'theme' with ($part: 'title');`,
        }),
        '_theme.scss': `$part: 'head' !default;\n.page, p { top: 0 }\n.card__#{$part} { top: 0 }`,
      },
    },
    {
      description: 'in each of its entries, and is in use if one of them is',
      files: {
        'Card.vue': CARD,
        'a.scss': `$part: head;\n@import './card';`,
        'b.scss': `$part: title;\n@import './card';`,
        '_card.scss': '.card__#{$part} { top: 0 }',
      },
    },
  ],
})

testProjects('a typo is one warning, at the selector', {
  rules: DEFECTS,
  cases: [
    {
      description: 'in the sheet',
      files: { 'Card.vue': CARD, 'app.scss': '.card { «&__titel» { top: 0 } }' },
      says: 'Did you mean ".card__title"? It is at line 2 of Card.vue',
    },
    {
      description: 'in the template',
      files: {
        'card/index.vue': page('<p v-bem><b v-bem:titel /></p>'),
        'app.css': '«.card__title» { top: 0 }',
      },
      says: 'Did you mean ".card__titel"? It is at line 2 of card/index.vue',
    },
    {
      description: 'also when only the component is checked',
      checked: /\.vue$/,
      files: {
        'Card.vue': page('<p v-bem><b v-bem:titel /></p>'),
        'app.css': '«.card__title» { top: 0 }',
      },
    },
    {
      description: 'in the name of the block',
      files: { 'Card.vue': CARD, 'card.css': '.card { top: 0 }\n«.crad__title» { top: 0 }' },
      says: 'Did you mean ".card__title"?',
    },
    {
      description: 'and is no typo if another sheet styles the other name',
      files: {
        'Card.vue': CARD,
        'app.css': '«.card__titles» { top: 0 }',
        'type.css': '.card__title { top: 0 }',
      },
      says: 'matches nothing in the project. (bem',
    },
  ],
})

testProjects('a slip outside a template', {
  rules: DEFECTS,
  cases: [
    {
      description: 'is reported in a render function, once for all sheets',
      files: {
        'chip.js': `export default () => h('b', { class: 'chip chip--dense' }, h('i', { class: '«chip--dnese»' }))`,
        'a.css': '.chip--dense { top: 0 }',
        'b.css': '.chip--dense { left: 0 }',
      },
      says: 'Did you mean "chip--dense"? It is styled at line 1 of a.css.',
    },
    {
      description: "is reported in a component's script",
      files: {
        'Card.vue': sfc({
          template: '<p v-bem:title />',
          script: `el.classList.add('«card__titel»')`,
        }),
        'app.css': '.card__title { top: 0 }',
      },
    },
    {
      description: 'is one warning at the selector that it leaves unused',
      files: {
        'chip.js': `\nexport default () => h('b', { class: 'chip chip--dnese' })`,
        'a.css': '«.chip--dense» { top: 0 }',
      },
      says: 'of chip.js, and has no style',
    },
    {
      description: 'is not excused by a dynamic modifier',
      files: {
        'Chip.vue': page('<b class="chip chip--dark" :class="`chip--${kind}`" />'),
        'a.css': '«.chip--drak», .chip--info { top: 0 }',
      },
    },
  ],
})

testProjects('a package of styles inside a project', {
  rules: DEFECTS,
  cases: [
    {
      description: 'is compared with the components around it',
      files: {
        'src/Card.vue': CARD,
        'src/theme/package.json': '{}',
        'src/theme/card.css': '.card__title, «.card__badge» { top: 0 }',
      },
    },
  ],
})

testProjects('a package.json that only sets the type of modules', {
  rules: DEFECTS,
  cases: [
    {
      description: 'starts no project of its own',
      files: {
        'modules/form/Field.vue': page('<p class="card__label" />'),
        'modules/ui/package.json': '{ "type": "module" }',
        'modules/ui/Card.vue': CARD,
        'modules/ui/app.css': '.card__label, «.card__badge» { top: 0 }',
      },
    },
  ],
})

testProjects('a slip beside the right name', {
  rules: DEFECTS,
  cases: [
    {
      description: 'is found in the name of the block',
      files: {
        'Card.vue': CARD,
        'app.css': '.card, .card__title, p, a, «.crad__title» { top: 0 }',
      },
      says: 'Did you mean ".card__title"? (bem',
    },
    {
      description: "is found in an installed library's class",
      files: {
        'package.json': manifest({ dependencies: { picker: '1' } }),
        ...installed('picker', { 'a.css': '.vs__search{top:0}.vs__toggle{top:0}' }),
        'Card.vue': CARD,
        'app.css': '«.vs__serach», .vs__toggle, .vs__spinner { top: 0 }',
      },
    },
    {
      description: "is found in a helper's argument",
      files: {
        'Tag.vue': sfc({
          template: `<b :class="ns.b()"><i :class="ns.e('icon')" /><i :class="ns.e('«icno»')" /></b>`,
          script: `const ns = useNamespace('tag')`,
        }),
        'app.css': '.ui-tag, .ui-tag__icon { top: 0 }',
      },
    },
  ],
})

const NAV = page('<nav v-bem="{ open }"><p v-bem:item><a v-bem:link /></p></nav>')

testProjects('an impossible selector in a global sheet', {
  rules: ['bem/no-impossible-selector'],
  cases: [
    {
      description: 'is found where one component renders the block',
      files: {
        'Nav.vue': NAV,
        '_nav.scss':
          '«.nav__link > .nav__item», .nav__item > .nav__link { top: 0 }\n.nav { «#{&}--open» { top: 0 } }',
      },
      says: ['line 2 of Nav.vue', 'Join the two'],
    },
    {
      description: 'is left to bem/no-unused-selector where nothing writes one of its classes',
      files: {
        'Nav.vue': page('<nav class="nav"><p class="nav__item" :class="extra" /></nav>'),
        'nav.css': '.nav--wide .nav__item { top: 0 }',
      },
    },
    {
      description: 'is possible where another file writes one of its classes',
      files: {
        'Nav.vue': NAV,
        'page.html': '<b class="nav__link"></b>',
        'nav.css': '.nav__link > .nav__item { top: 0 }',
      },
    },
  ],
})

const GLIDE = page('<div><div class="glide"><ul class="glide__track" /></div></div>')

testProjects("a library's block", {
  rules: DEFECTS,
  cases: [
    {
      description: 'is known by the styles of an installed package',
      files: {
        'package.json': manifest({ dependencies: { slider: '1' } }),
        ...installed('slider', { 'dist/a.min.css': '.glide__track{top:0}' }),
        'Home.vue': GLIDE,
        'app.css': '.glide__track, .glide__bullet { top: 0 }',
      },
    },
    {
      description: 'is known by the code of a package that another one wraps',
      files: {
        'package.json': manifest({ devDependencies: { 'vue-slider': '1' } }),
        ...installed('vue-slider', {}, { dependencies: { slider: '1' } }),
        ...installed('slider', { 'main.js': `el.className = 'glide--ltr'` }, { main: 'main.js' }),
        'Home.vue': GLIDE,
        'app.css': '.glide__track, .glide--rtl { top: 0 }',
      },
    },
    {
      description: 'is known by the name of a package that is not installed',
      files: {
        'package.json': manifest({ dependencies: { '@glidejs/glide': '1' } }),
        'Home.vue': GLIDE,
        'app.css': '.glide__track, .glide__bullet { top: 0 }',
      },
    },
    {
      description: 'is known by the prefix of a component beside it',
      files: {
        'package.json': manifest({ dependencies: { 'no-such-kit': '1' } }),
        'Home.vue': page('<main class="home"><div class="v-card"><v-btn /></div></main>'),
        'app.css': '.v-card, .v-card__title { top: 0 }',
      },
    },
    {
      description: 'still shows a slip',
      files: {
        'package.json': manifest({ dependencies: { '@glidejs/glide': '1' } }),
        'Home.vue': GLIDE,
        'app.css': '«.glide__tarck», .glide__tracks { top: 0 }',
      },
    },
    {
      description: "is the project's own if no installed package has it",
      files: {
        'package.json': manifest({ dependencies: { slider: '1' } }),
        ...installed('slider', { 'a.css': '.swipe__track{top:0}', 'demo/a.css': '.glide__a{}' }),
        'Home.vue': GLIDE,
        'app.css': '.glide__track, «.glide__bullet» { top: 0 }',
      },
    },
  ],
})

const PROMO = '.promo, .promo__title, .promo__text { top: 0 }'

testProjects('a block that nothing writes', {
  rules: DEFECTS,
  cases: [
    {
      description: 'is one warning',
      files: { 'Card.vue': CARD, 'app.css': PROMO.replace('.promo', '«.promo»') },
      says: 'no file of the project writes any class of "promo"',
    },
    {
      description: 'may be of a package that is not installed',
      files: {
        'package.json': manifest({ dependencies: { 'no-such-kit': '1' } }),
        'Card.vue': CARD,
        'app.css': PROMO,
      },
    },
    {
      description: 'may be of a package that is imported and not declared',
      files: { 'main.js': `import 'kit'`, 'Card.vue': CARD, 'app.css': PROMO },
    },
    {
      description: 'may come from a server',
      files: { 'Page.vue': page('<main v-html="body" />'), 'app.css': PROMO },
    },
    {
      description: 'may be a widget, if only its parts are restyled',
      files: { 'Card.vue': CARD, 'app.css': '.cookie-bar__button { top: 0 }' },
    },
    {
      description: 'is for other projects where there is no component',
      files: { 'app.css': PROMO },
    },
  ],
})

testProjects('a global sheet stays quiet on', {
  rules: DEFECTS,
  cases: [
    {
      description: 'a transition, and a class that a script joins',
      files: {
        'App.vue': page('<Transition name="app__fade"><p class="app" /></Transition>'),
        'ghost.js': `const BLOCK = 'ghost'\nexport const mark = el => el.classList.add(BLOCK, BLOCK + '--lifted')`,
        'app.css': '.app__fade-enter-active, .ghost, .ghost--lifted { top: 0 }',
      },
    },
    {
      description: 'an element that v-html may hold, but not on a modifier',
      files: {
        'Post.vue': page('<article class="prose" v-html="body" />'),
        'app.css': '.prose .prose__quote, «.prose--wide» { top: 0 }',
      },
    },
    {
      description: 'a class that its selector puts inside the v-html of another block',
      files: {
        'Card.vue': CARD,
        'Content.vue': page('<div class="content" v-html="body" />'),
        'app.css': '.content .card__note, «.card__badge» { top: 0 }',
      },
    },
    {
      description: 'the directives of a Markdown page',
      files: {
        'Card.vue': CARD,
        'promo.md': '<p v-bem><b v-bem:title /></p>',
        'app.css': '.promo, .promo__title { top: 0 }',
      },
    },
    {
      description: 'a class that another sheet extends or applies',
      files: {
        'Card.vue': CARD,
        '_base.scss': '.card__base, .card__plain { top: 0 }',
        'app.scss': `@import 'base';\n.card__title { @extend .card__base; @apply card__plain }`,
      },
    },
    {
      description: 'what a published package offers, but for a slip',
      files: {
        'package.json': manifest({ name: 'kit', exports: { './card.css': './card.css' } }),
        'Card.vue': CARD,
        'card.css': '.card--dense, «.card__titel» { top: 0 }',
      },
    },
    {
      description: 'what it offers beside a slip of a class that is styled too',
      files: {
        'package.json': manifest({ name: 'kit', style: 'card.css' }),
        'Card.vue': page('<p class="card card--light"><b class="card__title" /></p>'),
        'card.css': '.card__title, «.card__tilte», .card--light, .card--night { top: 0 }',
      },
    },
    {
      description: 'utilities and other classes that are not BEM',
      files: { 'Card.vue': CARD, 'app.css': '.mt-2, .clearfix, .card .note { top: 0 }' },
    },
  ],
})

testProjects('a package offers no sheet', {
  rules: DEFECTS,
  cases: [
    { name: 'app', version: '1.0.0', main: 'index.js' },
    { name: 'kit', private: true, exports: './card.css' },
    { name: 'kit', exports: { '.': { import: './index.js' } } },
  ].map(fields => ({
    description: `with ${JSON.stringify(fields)}`,
    files: {
      'package.json': manifest(fields),
      'Card.vue': CARD,
      'card.css': '«.card--dense» { top: 0 }',
    },
  })),
})

const PARTS = '<div «v-bem»><h2 v-bem:title /><b v-bem:price /></div>'

testProjects('a file that was renamed', {
  cases: [
    {
      description: 'gets one warning, with the remedy',
      files: {
        'ProductCard.vue': page(PARTS),
        'app.css': '.card-product, .card-product__title, .card-product__price { top: 0 }',
      },
      rules: DEFECTS,
      says: `".card-product", at line 1 of app.css. Rename that style, or keep the old block with defineOptions({ block: 'card-product' })`,
    },
    {
      description: 'is found by its elements, under any name',
      files: {
        'Offer.vue': page(PARTS),
        '_deal.scss': '.deal { top: 0; &__title { top: 0 } &__price { top: 0 } }',
      },
      says: 'bem/block-name',
    },
    {
      description: 'may be a typo in the style',
      files: {
        'Offer.vue': page(PARTS),
        '_offer.scss': '.ofefr { &__title { top: 0 } &__price { top: 0 } }',
      },
      rules: ['bem/block-name'],
      says: 'One of the two names has a typo.',
    },
    {
      description: 'is none while another component renders that block',
      files: {
        'Offer.vue': page(PARTS.replace(/[«»]/g, '')),
        'Deal.vue': page(PARTS.replace(/[«»]/g, '')),
        '_deal.scss': '.deal { &__title { top: 0 } &__price { top: 0 } }',
      },
    },
    {
      description: 'is not shown by one element in common',
      rules: ['bem/block-name'],
      files: {
        'Offer.vue': page(PARTS.replace(/[«»]/g, '')),
        '_deal.scss': '.deal { &__title { top: 0 } &__date { top: 0 } }',
      },
    },
  ],
})

testProjects('bem/no-unstyled-class', {
  rules: ['bem/no-unstyled-class'],
  options: { check: { preset: 'strict' } },
  cases: [
    {
      description: 'counts a style anywhere in the project',
      files: {
        'Card.vue': sfc({
          template: '<p class="card card--big card--flat «card--new»" />',
          style: '.card { top: 0 }',
        }),
        'app.css': '.card--big { top: 0 }',
        'Page.vue': sfc({ template: '<Card />', style: ':deep(.card--flat) { top: 0 }' }),
      },
    },
    {
      description: 'judges a component whose styles are all global',
      files: {
        'Card.vue': page('<p v-bem><b v-bem:title /><i «v-bem:icon» /></p>'),
        'app.css': '.card__title { top: 0 }',
      },
    },
    {
      description: 'leaves a block that has no style in the project',
      files: { 'Card.vue': page('<p v-bem><i v-bem:icon /></p>'), 'app.css': '.menu { top: 0 }' },
    },
  ],
})

testProjects('with the scope directive, a sheet is checked', {
  options: { check: { scope: 'directive' } },
  cases: [
    {
      description: 'only for the blocks that use the directive',
      files: {
        'Card.vue': page('<p v-bem><b v-bem:title /></p>'),
        'Menu.vue': page('<ul class="menu" />'),
        'app.scss': `
          @layer blocks {
            .card { &__title { top: 0 } «&__badge» { top: 0 } }
            .menu { top: 0; top: 1px; &__gone { top: 0 } }
          }
        `,
      },
    },
  ],
})
