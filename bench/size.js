import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { project } from '../test/support/project.js'
import { viteConfig } from './cards.js'
import { print, viteBuild } from './measure.js'

const BUILD = `build: {
  rolldownOptions: { input: 'main.js', external: ['vue'], output: { entryFileNames: 'main.js' } },
}`

/** The minified and gzipped size of an app's code without Vue. */
async function sizeOf(contender, attributes, main = '') {
  const root = project({
    'Card.vue': `
      <template><p ${attributes} /></template>
      <script setup>defineProps(['size', 'mods'])</script>
    `,
    'main.js': `
      import Card from './Card.vue'
      globalThis.Card = Card
      ${main}
    `,
    'vite.config.js': viteConfig(contender, BUILD),
  })
  await viteBuild(root)
  return gzipSync(readFileSync(join(root, 'dist/main.js')), { level: 9 }).length
}

const all = entry => `import * as runtime from '${entry}'\nglobalThis.runtime = { ...runtime }`
const fixed = await sizeOf('hand-written', 'class="card__title"')
const dynamic = await sizeOf('hand-written', 'class="card" :class="[`card--size-${size}`]"')

print('Bytes added to an app, minified and gzipped', {
  'all static': (await sizeOf('ours', 'v-bem:title')) - fixed,
  'helper, literal keys': (await sizeOf('ours', 'v-bem="{ size }"')) - dynamic,
  'helper, any value': (await sizeOf('ours', 'v-bem="[mods, { size }]"')) - dynamic,
  'all of /vue': (await sizeOf('ours', 'v-bem:title', all('unplugin-vue-bem/vue'))) - fixed,
  'v-bem-transformer /vue':
    (await sizeOf('v-bem-transformer', 'v-bem:title', all('@morev/v-bem-transformer/vue'))) - fixed,
})
