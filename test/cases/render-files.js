// Files as people save them, other languages and templates in other files. render.js describes a
// case.
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'

const withCrlf = text => text.replaceAll('\n', '\r\n')

export default [
  {
    description: 'CRLF line ends',
    source: withCrlf(
      card({
        template: `
          <p
            v-bem:x
            id="i"
          />
        `,
      }),
    ),
    html: `<p class="card__x" id="i"></p>`,
  },
  {
    description: 'a byte-order mark, and emoji before the directive',
    source: '\uFEFF' + card({ template: `<p title="🙂é" v-bem:x />` }),
    html: `<p title="🙂é" class="card__x"></p>`,
  },
  {
    description: 'the text of a <textarea> in a <template src>',
    source: `<template src="./card.html"></template>`,
    files: { 'card.html': `<textarea v-bem><i v-bem:x></textarea>` },
    html: `<textarea class="card">&lt;i v-bem:x&gt;</textarea>`,
  },
  {
    description: 'the text of a textarea in Pug',
    source: `<template lang="pug">\ntextarea(v-bem) <i v-bem:x></i>\n</template>`,
    html: `<textarea class="card">&lt;i v-bem:x&gt;&lt;/i&gt;</textarea>`,
  },
  {
    description: 'spaces around the equals sign',
    source: card({ template: `<p v-bem:x = "{ on: true }" />` }),
    html: `<p class="card__x card__x--on"></p>`,
  },
  {
    description: 'TypeScript in the expression',
    source: dedent(`
      <script setup lang="ts">
      defineOptions({ name: 'card' })
      const tone: string | undefined = 'red'
      </script>
      <template>
        <p v-bem="{ tone: tone! as string }" />
      </template>
    `),
    html: `<p class="card card--tone-red"></p>`,
  },
  {
    description: 'a Pug template',
    source: dedent(`
      <template lang="pug">
      div(v-bem)
        p.a(v-bem:x="{ on }") y
      </template>
      <script setup>
      defineOptions({ name: 'card' })
      const on = true
      </script>
    `),
    html: `<div class="card"><p class="a card__x card__x--on">y</p></div>`,
  },
  {
    description: 'indented Pug with CRLF, commas, backticks and quotes',
    source: withCrlf(
      dedent(`
        <template lang="pug">
          .a(v-bem, id="i")
            i(
              :class=\`{
                c: on }\`,
              v-bem:x='{ tone: on ? "red" : "" }',
              id="j")
            p: b(v-bem:y class="d")
            p #[u(v-bem:z) t]
        </template>
        <script setup>
        defineOptions({ name: 'card' })
        const on = true
        </script>
      `),
    ),
    html: `
      <div class="a card" id="i">
        <i class="c card__x card__x--tone-red" id="j"></i>
        <p><b class="card__y d"></b></p>
        <p><u class="card__z">t</u></p>
      </div>
    `,
  },
  {
    description: 'Pug with escapes, HTML lines, comments and v-pre',
    source: dedent(`
      <template lang="pug">
      div(v-bem="{ tone: \\"a\\" + n }")
        //- i(v-bem:no)
        <i v-bem:x="{ n }"></i>
        p(v-pre)
          b(v-bem:y)
      </template>
      <script setup>
      defineOptions({ name: 'card' })
      const n = 1
      </script>
    `),
    html: `
      <div class="card card--tone-a1">
        <i class="card__x card__x--n-1"></i>
        <p><b v-bem:y></b></p>
      </div>
    `,
  },
  {
    description: 'a template in another file',
    source: dedent(`
      <template src="./card.html"></template>
      <script>
      export default { data: () => ({ size: 'xLarge' }) }
      </script>
    `),
    files: {
      'card.html': dedent(`
        <p v-bem>
          <i class="a" v-bem:x="{ size }" />
        </p>
      `),
    },
    html: `<p class="card"><i class="a card__x card__x--size-x-large"></i></p>`,
  },
  {
    description: 'a Pug template in another file',
    source: `<template lang="pug" src="./card.pug"></template>`,
    files: {
      'card.pug': dedent(`
        p(v-bem)
          i(v-bem:x="{ n: 1 + 1 }")
      `),
    },
    html: `<p class="card"><i class="card__x card__x--n-2"></i></p>`,
  },
]
