// The projects of shapes.js. Each shape has its smaller `size`, its `files` at a size, the CLI's
// `command`, and `verify`, which throws unless the command printed what it should.
import assert from 'node:assert/strict'

const CHECK = ['check', '--format', 'json']

/** `[make(0), make(1), …]` */
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n))

/** The files of `make(0)`, `make(1)` and so on, as one object. */
const filesOf = (count, make) => Object.assign({}, ...times(count, make))

const sfc = (template, rest) => `<template>${template}</template>\n${rest}\n`

/** Throws unless the check reported these selectors as unused, once each, and nothing else. */
function assertUnused(stdout, selectors) {
  const reported = JSON.parse(stdout).map(({ rule, message }) =>
    rule === 'bem/no-unused-selector' ? /"(.*?)"/.exec(message)[1] : `${rule}: ${message}`,
  )
  assert.deepEqual(reported.toSorted(), selectors.toSorted())
}

const pages = {
  description: 'pages that write one block and @use its sheet',
  size: 150,
  files: size => ({
    'src/_page.scss': '.page {\n  &__title { top: 0 }\n  &__dead { top: 0 }\n}\n',
    ...filesOf(size, n => ({
      [`src/View${n}.vue`]: sfc(
        '<div class="page"><p class="page__title" /></div>',
        `<style lang="scss">@use './page';</style>`,
      ),
    })),
  }),
  command: CHECK,
  verify: stdout => assertUnused(stdout, ['.page__dead']),
}

const sharedSheet = {
  description: 'components with one <style src> that has a block for each',
  size: 50,
  files: size => ({
    'src/all.css': times(
      size,
      n => `.card${n} { top: 0 }\n.card${n}__title { top: 0 }\n.card${n}__dead { top: 0 }\n`,
    ).join(''),
    ...filesOf(size, n => ({
      [`src/Card${n}.vue`]: sfc(
        '<div v-bem><p v-bem:title /></div>',
        '<style src="./all.css"></style>',
      ),
    })),
  }),
  command: CHECK,
  verify: (stdout, size) =>
    assertUnused(
      stdout,
      times(size, n => `.card${n}__dead`),
    ),
}

const sameName = {
  description: 'components named Form.vue, each with a dead selector',
  size: 400,
  files: size =>
    filesOf(size, n => ({
      [`src/feature${n}/Form.vue`]: sfc(
        `<form v-bem><p v-bem:field${n} /></form>`,
        `<style>.form__field${n} { top: 0 }\n.form__dead${n} { top: 0 }</style>`,
      ),
    })),
  command: CHECK,
  verify: (stdout, size) =>
    assertUnused(
      stdout,
      times(size, n => `.form__dead${n}`),
    ),
}

const packages = {
  description: 'workspace packages that each have a config',
  size: 100,
  files: size => ({
    'package.json': '{ "workspaces": ["packages/*"] }',
    ...filesOf(size, n => ({
      [`packages/p${n}/package.json`]: `{ "name": "p${n}" }`,
      [`packages/p${n}/vue-bem.config.json`]: `{ "bemOptions": { "namespace": "p${n}-" } }`,
      [`packages/p${n}/src/Card.vue`]: sfc(
        '<div v-bem><p v-bem:title /></div>',
        `<style>.p${n}-card__title { top: 0 }\n.p${n}-card__dead { top: 0 }</style>`,
      ),
    })),
  }),
  command: CHECK,
  verify: (stdout, size) =>
    assertUnused(
      stdout,
      times(size, n => `.p${n}-card__dead`),
    ),
}

const globalCard = n => ({
  [`src/Card${n}.vue`]: sfc('<div v-bem><p v-bem:title /><a v-bem:hook /></div>', ''),
})
const deadOfEach = size => times(size, n => `.card${n}__dead`)

const globalSheet = {
  description: 'blocks in one global sheet, each with a dead element',
  size: 400,
  files: size => ({
    'src/app.css': times(
      size,
      n => `.card${n}__title { top: 0 }\n.card${n}__dead { top: 0 }\n`,
    ).join(''),
    ...filesOf(size, globalCard),
  }),
  command: CHECK,
  verify: (stdout, size) => assertUnused(stdout, deadOfEach(size)),
}

const partials = {
  description: 'partials that take their mixin from one entry',
  size: 100,
  files: size => ({
    'src/app.scss':
      '@mixin e($name) { &__#{$name} { @content } }\n' +
      times(size, n => `@import 'card${n}';\n`).join(''),
    ...filesOf(size, n => ({
      ...globalCard(n),
      [`src/_card${n}.scss`]: `.card${n} { @include e(title) { top: 0 } @include e(dead) { top: 0 } }`,
    })),
  }),
  command: CHECK,
  verify: (stdout, size) => assertUnused(stdout, deadOfEach(size)),
}

const flaggedElement = n => `<p class="card__part${n}" :class="{ 'card__part${n}--on': on${n} }" />`

/** The flag gets no `!!`, so the migration had to prove that it is a boolean. */
const migratedElement = n => `<p v-bem:part${n}="{ on: on${n} }" />`

const scriptWithFlags = count => `<script>
import { ref } from 'vue'
export default {
  setup() {
    ${times(count, n => `const on${n} = ref(false)`).join('\n    ')}
    return { ${times(count, n => `on${n}`).join(', ')} }
  },
}
</script>`

const migrate = {
  description: 'elements with flags in one template, for vue-bem migrate',
  size: 500,
  files: size => ({
    'src/Card.vue': sfc(
      `<div class="card">\n${times(size, flaggedElement).join('\n')}\n</div>`,
      scriptWithFlags(size),
    ),
  }),
  command: ['migrate'],
  verify: (stdout, size) =>
    assert.deepEqual(stdout.match(/(?<=^\+)<p .*/gm), times(size, migratedElement)),
}

export const SHAPES = {
  pages,
  'shared-sheet': sharedSheet,
  'same-name': sameName,
  packages,
  'global-sheet': globalSheet,
  partials,
  migrate,
}
