// Only real directives are touched, and no name turns into code. render.js describes a case.
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'
import { sfc } from '../support/sfc.js'

// The odd blocks of the last two cases, as Vue escapes them in HTML.
const FROM_NAME = 'a&quot;&#39;`${1}\\&lt;/script&gt;&amp;amp;'
const FROM_FOLDER = '&quot;\\$&amp;it&#39;s-`a`-${b}-[c]'

export default [
  {
    description: 'an apostrophe and a > in earlier attributes',
    source: card({ template: `<p title="it's" v-if="2 > 1" v-bem:x />` }),
    html: `<p title="it&#39;s" class="card__x"></p>`,
  },
  {
    description: 'the word in an attribute value',
    source: card({ template: `<p title="use v-bem here">v-bem:x</p>` }),
    html: `<p title="use v-bem here">v-bem:x</p>`,
  },
  {
    description: 'markup in a script string',
    source: card({
      template: `<p v-bem>{{ sample }}</p>`,
      script: `const sample = '<i v-bem:x>'`,
    }),
    html: `<p class="card">&lt;i v-bem:x&gt;</p>`,
  },
  {
    description: 'inside v-pre',
    source: card({
      template: `
        <p v-bem>
          <i v-pre><b v-bem:x>y</b></i>
        </p>
      `,
    }),
    html: `<p class="card"><i><b v-bem:x>y</b></i></p>`,
  },
  {
    description: 'another directive with the same prefix',
    source: card({
      template: `<p v-bem-tip="1" />`,
      script: `const vBemTip = { getSSRProps: () => ({ id: 'tip' }) }`,
    }),
    html: `<p id="tip"></p>`,
  },
  {
    description: 'quotes, backticks and a script tag in names stay text',
    source: dedent(`
      <template>
        <p v-bem:x="{ on }">
          <i v-bem:y />
        </p>
      </template>
      <script>
      export default {
        name: 'a"\\'\`\${1}\\\\<\\/script>&amp;',
        data: () => ({ on: 'v' }),
      }
      </script>
    `),
    html: `
      <p class="${FROM_NAME}__x ${FROM_NAME}__x--on-v">
        <i class="${FROM_NAME}__y"></i>
      </p>
    `,
  },
  {
    description: 'quotes, backticks and brackets in options and file names stay text',
    file: "it's `a` ${b} [c]/index.vue",
    options: { bemOptions: { namespace: '"\\$&', hyphenate: false } },
    source: sfc({
      template: `<p v-bem="{ n }" :id="own()" />`,
      script: `
        import { useBem } from 'unplugin-vue-bem/vue'
        const n = 1, own = useBem()
      `,
    }),
    html: `<p class="${FROM_FOLDER} ${FROM_FOLDER}--n-1" id="${FROM_FOLDER}"></p>`,
  },
]
