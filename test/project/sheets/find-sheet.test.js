import { TITLE } from '../../support/kit.js'
import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

const TYPO = `«.card__titel» { top: 0 }`

/** src/Card.vue has this style, which leads to the sheet at `path`. */
/** With these, a sheet only gets a report if the component is found to import it. */
const throughImports = ({ check, ...options } = {}) => ({
  checked: /\.vue$/,
  options: { ...options, check: { ...check, rules: { 'bem/no-unknown-class': 'off' } } },
})

function finds(description, style, path, { lang = 'scss', files, options } = {}) {
  const card = sfc({ template: TITLE, style, lang })
  return {
    description,
    ...throughImports(options),
    files: { 'src/Card.vue': card, [path]: TYPO, ...files },
  }
}

const tsconfig = paths => JSON.stringify({ compilerOptions: { paths } })
const nuxt = config => `export default defineNuxtConfig(${config})`

testProjects('an import is followed', {
  ...throughImports(),
  says: 'Did you mean ".card__title"? It is at line 2 of Card.vue',
  cases: [
    finds('to a partial', `@use './card';`, 'src/_card.scss'),
    finds('with no ./ before it', `@import 'reset', 'card';`, 'src/card.scss'),
    finds('to an index', `@use 'card' as c;`, 'src/card/_index.scss'),
    finds('through a @forward', `@use 'all';`, 'src/parts/_title.scss', {
      files: { 'src/_all.scss': `@forward 'parts/title';` },
    }),
    finds('round a cycle', `@import 'a';`, 'src/_card.scss', {
      files: { 'src/_a.scss': `@import 'b';`, 'src/_b.scss': `@import 'a', 'card';` },
    }),
    finds('from indented Sass, with no quotes', `@import card`, 'src/_card.scss', { lang: 'sass' }),
    finds('from CSS', `@import url(./card.css) screen;`, 'src/card.css', { lang: 'css' }),
    finds('from Less', `@import (once) 'card';`, 'src/card.less', { lang: 'less' }),
    finds('from Stylus', `@require 'card'`, 'src/card/index.styl', { lang: 'stylus' }),
    finds('by the paths of tsconfig.json', `@use '@/styles/card';`, 'src/styles/_card.scss', {
      files: { 'tsconfig.json': tsconfig({ '@/*': ['./src/*'] }) },
    }),
    finds('by those of a config that it refers to', `@use '~@/card';`, 'src/_card.scss', {
      files: {
        'tsconfig.json': `{ /* as in create-vue */ "references": [{ "path": "./app.json" }] }`,
        'app.json': tsconfig({ '@/*': ['./src/*'] }),
      },
    }),
    finds("by Nuxt's aliases", `@use '~/assets/card';`, 'assets/_card.scss', {
      files: { 'nuxt.config.ts': `export default defineNuxtConfig({})` },
    }),
    finds("by a layer's folder", `@use '#layers/shop/card';`, 'layers/shop/_card.scss', {
      files: { 'nuxt.config.ts': nuxt('{}'), 'layers/shop/nuxt.config.ts': nuxt('{}') },
    }),
    ...[
      ["by a layer's name", '#layers/ui/look/card'],
      ["by a layer's alias", '#look/card'],
    ].map(([description, request]) =>
      finds(description, `@use '${request}';`, 'base/look/_card.scss', {
        files: {
          'nuxt.config.ts': nuxt(`{ extends: ['./base'] }`),
          'base/nuxt.config.ts': nuxt(
            `{ $meta: { name: 'ui' }, alias: { '#look': '~~/base/look' } }`,
          ),
        },
      }),
    ),
    ...[
      ["by a pattern of package.json's imports", '#look/card', { '#look/*': './look/*' }],
      ['by a name there', '#theme', { '#theme': './look/_card.scss' }],
      ['by a condition there', '#ui', { '#ui': { sass: './look/_card.scss', default: './a.js' } }],
    ].map(([description, request, imports]) =>
      finds(description, `@use '${request}' as card;`, 'look/_card.scss', {
        files: { 'package.json': JSON.stringify({ imports }) },
      }),
    ),
    finds('by check.alias', `@use '#ui/card';`, 'ui/_card.scss', {
      files: { 'vue-bem.config.json': `{ "check": { "alias": { "#ui": "ui" } } }` },
    }),
    finds('by check.loadPaths', `@use 'card';`, 'ui/_card.scss', {
      files: { 'vue-bem.config.json': `{ "check": { "loadPaths": ["ui"] } }` },
    }),
    {
      description: 'from the script',
      files: {
        'Card.vue': sfc({ template: TITLE, script: `import './card.css'` }),
        'card.css': TYPO,
      },
    },
    {
      description: 'as is a <style src> behind an alias',
      files: {
        'src/Card.vue': `<template>\n${TITLE}</template><style src="@/card.css"></style>`,
        'src/card.css': TYPO,
        'jsconfig.json': tsconfig({ '@/*': ['./src/*'] }),
      },
    },
  ],
})

/** src/Card.vue has this style, and the sheet at `path` gets no report. */
const leaves = (description, sections, path) => ({
  description,
  files: { 'Card.vue': sfc({ template: TITLE, ...sections }), [path]: `.card__titel { top: 0 }` },
})

const withKit = (description, request, manifest) => ({
  description,
  files: {
    'Card.vue': sfc({
      template: '<div v-bem><p v-bem:title /><p «v-bem:note» /></div>',
      style: `@use '${request}';\n.card { top: 0 }`,
    }),
    'node_modules/kit/package.json': JSON.stringify(manifest),
    'node_modules/kit/scss/_card.scss': '.card__title { top: 0 }',
  },
})

testProjects("a package's sheet is found", {
  rules: ['bem/no-unstyled-class'],
  options: { check: { preset: 'strict', rules: { 'bem/no-unstyled-class': 'warn' } } },
  cases: [
    withKit('by a condition', 'kit', {
      exports: { '.': { import: './index.js', sass: './scss/_card.scss' } },
    }),
    withKit('by a pattern', 'kit/card', { exports: { './*': { sass: './scss/_*.scss' } } }),
    withKit('by its field', 'kit', { main: 'index.js', sass: 'scss/_card.scss' }),
    withKit('by a path that is not exported', 'kit/scss/card', { exports: './index.js' }),
  ],
})

testProjects("a sheet is not the component's", {
  ...throughImports(),
  cases: [
    leaves('in node_modules', { style: `@use '~kit/card';` }, 'node_modules/kit/_card.scss'),
    leaves('behind a comment', { style: `// @use 'card';` }, '_card.scss'),
    leaves(
      "behind Less's (reference)",
      { style: `@import (reference) 'card';`, lang: 'less' },
      'card.less',
    ),
    leaves(
      'that the script takes as text',
      { script: `import css from './card.css?inline'` },
      'card.css',
    ),
    leaves('beside a missing one', { style: `@use 'missing';\n.card { top: 0 }` }, '_card.scss'),
  ],
})
