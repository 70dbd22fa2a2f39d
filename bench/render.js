import assert from 'node:assert'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { normalize, project } from '../test/support/project.js'
import { card, CONTENDERS, viteConfig } from './cards.js'
import { interleave, print, viteBuild } from './measure.js'

process.env.NODE_ENV = 'production'
const { createRenderer, createSSRApp, h, nextTick, ref } = await import('vue')
const { renderToString } = await import('vue/server-renderer')

const NAMES = ['hand-written', 'ours', 'v-bem-transformer', 'no modifiers at all']
const SERVER_BUILD = `{ ssr: 'Card.vue' }`
const CLIENT_BUILD = `{
  lib: { entry: 'Card.vue', formats: ['es'], fileName: 'Card' },
  rolldownOptions: { external: ['vue'] },
}`

/** A page of 300 of a contender's cards, whose props change with `tick`. */
async function load(name, build) {
  const root = project({
    'Card.vue': card(CONTENDERS[name].way, 'user-card'),
    'vite.config.js': viteConfig(name, `build: ${build}`),
  })
  await viteBuild(root)
  const { default: Card } = await import(pathToFileURL(join(root, 'dist/Card.js')))
  const mixin = CONTENDERS[name].mixin
    ? (await import(CONTENDERS[name].mixin)).vuePlugin()
    : { install() {} }
  const tick = ref(0)
  const propsOf = n => ({
    title: 'Title',
    open: n % 2 === 0,
    featured: n % 3 === 0,
    size: ['small', 'large'][n % 2],
    tone: ['dark', 'light', 'warm'][n % 3],
  })
  const cardAt = (_, index) => h(Card, { key: index, ...propsOf(index + tick.value) })
  const Page = { render: () => h('main', Array.from({ length: 300 }, cardAt)) }
  return { Page, mixin, tick }
}

const repeat = task => async () => {
  for (let count = 0; count < 10; count++) await task()
}

const server = {}
const pages = new Set()
for (const name of NAMES) {
  const { Page, mixin } = await load(name, SERVER_BUILD)
  const render = () => renderToString(createSSRApp(Page).use(mixin))
  if (CONTENDERS[name].way !== 'fixed') pages.add(normalize(await render()))
  server[name] = repeat(render)
}
assert.equal(pages.size, 1, 'All must render the same page.')
print('Server render of 300 cards, 10 times', await interleave(server, 150))

const nothing = () => {}
const { createApp } = createRenderer({
  createElement: () => ({}),
  createText: () => ({}),
  createComment: () => ({}),
  patchProp: (node, key, _, value) => (node[key] = value),
  insert: nothing,
  remove: nothing,
  setText: nothing,
  setElementText: nothing,
  parentNode: () => ({}),
  nextSibling: nothing,
})
const client = {}
for (const name of NAMES) {
  const { Page, mixin, tick } = await load(name, CLIENT_BUILD)
  createApp(Page).use(mixin).mount({})
  client[name] = repeat(() => {
    tick.value++
    return nextTick()
  })
}
print('Client re-render of 300 cards without a DOM, 10 times', await interleave(client, 150))
