import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const rules = ['bem/no-unused-selector']

/** Shelf.vue styles a book that only another file can write, and dust that none does. */
const SHELF = sfc({
  template: `<div v-bem><slot /></div>`,
  style: `
    .shelf__book { top: 0 }
    «.shelf__dust» { top: 0 }
  `,
})

/** A project in which these files write `shelf__book`. */
const writes = (description, files) => ({ description, files: { 'Shelf.vue': SHELF, ...files } })

/** A project in which these files only seem to write `shelf__dust`. */
const seemsToWrite = (description, files) =>
  writes(description, { 'Hall.vue': sfc({ template: `<p class="shelf__book" />` }), ...files })

testProjects('a class that another file writes is in use', {
  rules,
  cases: [
    writes('a parent fills the slot', {
      'Hall.vue': sfc({ template: `<Shelf><p class="shelf__book" /></Shelf>` }),
    }),
    writes('a Pug template has it', {
      'Hall.vue': `<template lang="pug">\nShelf\n  p.wide.shelf__book\n</template>`,
    }),
    writes('a module sets it', {
      'drag.ts': `export const drag = (el: Element) => el.classList.add('shelf__book')`,
    }),
    writes('JSX has it', { 'Book.tsx': `export default () => <p class="wide shelf__book" />` }),
    writes('a page of HTML has it', { 'index.html': `<p class=shelf__book></p>` }),
    writes("a server's template has it", { 'views/hall.j2': `<p class="shelf__book"></p>` }),
    writes('the schema of a form has it', {
      'form.yaml': `- type: text\n  inputClass: shelf__book`,
    }),
    writes('a feature that is named coverage has it', {
      'src/coverage/Plan.vue': sfc({ template: `<p class="shelf__book" />` }),
    }),
    writes('it is joined to a name from another file', {
      'books.js': "import { BLOCK } from './names'\nexport const book = `${BLOCK}__book`",
    }),
    writes('a helper is told the block and the element at once', {
      'Novel.vue': sfc({ template: `<p :class="bem('shelf', 'book')" />` }),
    }),
    {
      description: "a module hands out the block's helper, which hides no typo",
      files: {
        'Shelf.vue': sfc({
          template: `<div class="shelf"><p class="shelf__titel" /></div>`,
          style: `.shelf__book, «.shelf__title» { top: 0 }`,
        }),
        'names.js': `export const b = block('shelf')`,
      },
    },
    {
      description: 'another file names the transition',
      files: {
        'Shelf.vue': sfc({
          template: `<div v-bem />`,
          style: `.shelf__fade-enter-active { top: 0 }`,
        }),
        'Hall.vue': sfc({ template: `<Transition name="shelf__fade"><Shelf /></Transition>` }),
      },
    },
    writes('Markdown has it', { 'guide.md': `# Guide\n\n<p class="shelf__book"></p>` }),
    writes('a translation has it', { 'en.json': `{ "hint": "<b class=\\"shelf__book\\"></b>" }` }),
    writes('a second component of the block makes it with the directive', {
      'ShelfBook.vue': sfc({
        template: `<p v-bem:book />`,
        script: `defineOptions({ block: 'shelf' })`,
      }),
    }),
    writes('a component of the same file name does', {
      'old/Shelf.vue': sfc({ template: `<p v-bem:book />` }),
    }),
    writes('a constant names the block of that component', {
      'Novel.vue': `
        <template><p v-bem:book /></template>
        <script>
        const NAME = 'Shelf'
        export default { name: NAME }
        </script>
      `,
    }),
    writes('the directive is in a <template src>', {
      'Novel.vue': `<template src="./novel.html" />\n<script>export default { block: 'shelf' }</script>`,
      'novel.html': `<p v-bem:book></p>`,
    }),
    writes('a component inherits the block', {
      'ShelfBook.vue': `
        <template><p v-bem:book /></template>
        <script>
        import base from './base'
        export default { extends: base }
        </script>
      `,
    }),
    writes('useBem() makes it in a module', {
      'books.ts': `
        import { useBem } from 'unplugin-vue-bem/vue'
        export const bookClass = () => useBem('shelf')('book')
      `,
    }),
    writes('it is joined to a constant', {
      'names.js': "const BLOCK = 'shelf'\nexport const book = `${BLOCK}__book`",
    }),
    writes('it is joined with a plus', {
      'names.js': `const BLOCK = 'shelf'\nexport const book = BLOCK + '__book'`,
    }),
    writes("it is joined to an injected name, in the block's folder", {
      'shelf/Novel.vue': sfc({
        template: '<p :class="`${prefix}__book`" />',
        script: `const prefix = inject(KEY)`,
      }),
    }),
    writes("another library's helper is told the block and the element", {
      'Novel.vue': sfc({
        template: `<p :class="ns.e('book')" />`,
        script: `const ns = useNamespace('shelf')`,
      }),
    }),
    {
      description: 'a composable that the component uses makes it for its caller',
      files: {
        'Panel.vue': sfc({
          template: `<div v-bem />`,
          script: `useDrag()`,
          style: `.panel__ghost, «.panel__gone» { top: 0 }`,
        }),
        'use-drag.js': `export const useDrag = () => show(useBem()('ghost'))`,
      },
    },
    {
      description: 'a parent passes a modifier',
      files: {
        'Tile.vue': sfc({ template: `<div v-bem />`, style: `.tile--gone {}`, scoped: true }),
        'Wall.vue': sfc({ template: `<Tile class="tile--gone" />` }),
      },
    },
    {
      description: 'a built prefix gives the classes that start with it, and no other',
      files: {
        'Tile.vue': sfc({
          template: `<div v-bem />`,
          style: `.tile--size-big, .tile--tone-dark, «.tile--gone» { top: 0 }`,
        }),
        'Wall.vue': sfc({
          template: '<Tile :class="[`tile--size-${size}`, \'tile--tone-\' + tone]" />',
        }),
      },
    },
    {
      description: 'a part is styled under its block, which another component renders',
      files: {
        'GridRow.vue': sfc({
          template: `<tr class="grid__row" />`,
          style: `.grid .grid__row { top: 0 }`,
        }),
        'Grid.vue': sfc({ template: `<table class="grid"><GridRow /></table>` }),
      },
    },
    {
      description: 'another package of the workspace has it',
      files: {
        'package.json': `{ "workspaces": ["packages/*"] }`,
        'packages/ui/package.json': '{}',
        'packages/ui/Shelf.vue': SHELF,
        'packages/app/package.json': '{}',
        'packages/app/Hall.vue': sfc({ template: `<p class="shelf__book" />` }),
      },
    },
    {
      description: 'the sources are all in a folder named dist',
      files: {
        'dist/Shelf.vue': SHELF,
        'dist/pages/Hall.vue': sfc({ template: `<p class="shelf__book" />` }),
      },
    },
  ],
})

testProjects('a mention is no use', {
  rules,
  cases: [
    seemsToWrite('in a stylesheet', { 'theme.css': `.dark .shelf__dust { top: 1px }` }),
    seemsToWrite('in the style of another component', {
      'Room.vue': sfc({ template: `<Shelf />`, style: `:deep(.shelf__dust) { top: 1px }` }),
    }),
    seemsToWrite('in a test or a snapshot', {
      'Shelf.spec.js': `expect(html).toContain('shelf__dust')`,
      'tests/page.html': `<p class="shelf__dust"></p>`,
      'ui/__snapshots__/shelf.html': `<p class="shelf__dust"></p>`,
    }),
    seemsToWrite('in a key or an id', {
      'Room.vue': sfc({ template: '<p :key="`shelf__${n}`" id="shelf__dust" />' }),
    }),
    seemsToWrite('joined to the name of another block', {
      'floor.js': "const BLOCK = 'floor'\nexport const dust = `${BLOCK}__dust`",
    }),
    seemsToWrite('in a comment', {
      'Room.vue': sfc({ template: `<!-- <p class="shelf__dust" /> -->`, script: `// shelf__dust` }),
    }),
    seemsToWrite('in a selector that a script looks for', {
      'find.js': `document.querySelector('.shelf__dust')`,
    }),
    seemsToWrite('in the prose of a manual, or in a saved report', {
      'README.md': 'Remove `shelf__dust`.',
      'report.json': `[{ "message": "\\".shelf__dust\\" matches nothing" }]`,
    }),
    seemsToWrite('in what git ignores, is installed or is built', {
      '.gitignore': 'generated/',
      'generated/old.js': `add('shelf__dust')`,
      'node_modules/kit/index.js': `add('shelf__dust')`,
      'dist/index.html': `<p class="shelf__dust"></p>`,
      'lib/shelf.js': `var staticRenderFns = [], css = ".shelf__dust{top:0}"`,
    }),
    seemsToWrite('as part of a longer class', {
      'Room.vue': sfc({ template: `<p class="shelf__duster top-shelf__dust" />` }),
    }),
    seemsToWrite('as the same element of another block', {
      'Floor.vue': sfc({ template: `<div v-bem title="shelf"><p v-bem:dust /></div>` }),
    }),
    {
      description: 'in a helper that can join any block to any element',
      files: {
        'Shelf.vue': sfc({
          template: `<div class="shelf" />`,
          script: `import './names'`,
          style: `«.shelf__dust» { top: 0 }`,
        }),
        'names.js': 'export const name = (block, part) => `${block}__${part}`',
      },
    },
  ],
})

const misspeltForm = style =>
  sfc({ template: `<form class="form"><p class="form__actoin" /></form>`, style, scoped: true })

testProjects('a typo beside a scoped style', {
  rules,
  cases: [
    {
      description: 'is not hidden by a page that the style cannot reach',
      files: {
        'Billing.vue': misspeltForm(`«.form__action» { top: 0 }`),
        'Login.vue': sfc({ template: `<form class="form"><p class="form__action" /></form>` }),
      },
      says: 'Did you mean ".form__actoin"? It is at line 2',
    },
    {
      description: 'nor, where the style is not scoped, by one with its own style for the class',
      files: {
        'Billing.vue': misspeltForm(`«.form__action» { top: 0 }`).replace(' scoped', ''),
        'Login.vue': sfc({
          template: `<form class="form"><p class="form__action" /></form>`,
          style: `.form { &__action { top: 0 } }`,
        }),
      },
    },
    {
      description: 'may be none, where a parent puts the class in a slot',
      files: {
        'Billing.vue': misspeltForm(`.form__action { top: 0 }`),
        'Checkout.vue': sfc({ template: `<Billing><p class="form__action" /></Billing>` }),
      },
    },
  ],
})

const withSheet = template => `<template>${template}</template>\n<style src="./step.css"></style>`

testProjects('a <style src> that components share', {
  cases: [
    {
      description: 'is judged against all of them, and reported once',
      files: {
        'Intro.vue': withSheet(`<p class="step"><b class="step__lead" /></p>`),
        'Outro.vue': withSheet(`<p class="step"><b class="step__tail" /></p>`),
        'step.css': `.step__lead, .step__tail, «.step__gone» { top: 0 }`,
      },
      says: 'bem/no-unused-selector',
    },
    {
      description: 'may hold the block of each',
      files: {
        'Intro.vue': withSheet(`<p v-bem><b v-bem:lead /></p>`),
        'Outro.vue': withSheet(`<p v-bem><b v-bem:tail /></p>`),
        'step.css': `
          .intro__lead, .outro__tail { top: 0 }
          «.outro__gone», .outro «em» { top: 1px }
        `,
      },
      says: ['bem/no-unused-selector', 'bem/no-side-effects'],
    },
    {
      description: 'may serve the v-html of one',
      files: {
        'Intro.vue': withSheet(`<p class="step" />`),
        'Outro.vue': withSheet(`<p class="step" v-html="text" />`),
        'step.css': `.step__note { top: 0 }`,
      },
    },
    {
      description: 'names the template that has the typo',
      files: {
        'Intro.vue': withSheet(`<p class="step" />`),
        'Outro.vue': withSheet(`<p class="step"><b class="step__titel" /></p>`),
        'step.css': `«.step__title» { top: 0 }`,
      },
      says: 'line 1 of Outro.vue',
    },
  ],
})
