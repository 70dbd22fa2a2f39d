// Builds the playground with Vite, which prints the plugin's warnings, and renders one of its
// components.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const root = join(import.meta.dirname, '../playground')
console.log('PriceTag.vue has deliberate mistakes, and the build warns:\n')
await build({ root, logLevel: 'warn' })
await build({
  root,
  logLevel: 'silent',
  build: { ssr: 'src/examples/UserCard.vue', outDir: 'dist/server' },
})

const { createSSRApp } = await import('vue')
const { renderToString } = await import('vue/server-renderer')
const { default: UserCard } = await import(pathToFileURL(join(root, 'dist/server/UserCard.js')))
const html = await renderToString(createSSRApp(UserCard, { open: true, size: 'large' }))
const indented = html.replace(/><(?!\/)/g, '>\n  <').replace('></', '>\n</')
console.log(`\nUserCard.vue renders:\n\n${indented}\n\n"npm run dev" opens the playground.`)
