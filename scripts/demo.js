// Builds a component of the playground with Vite, which prints the plugin's warnings, and renders it.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const root = join(import.meta.dirname, '../playground')
await build({ root, logLevel: 'warn' })
await build({ root, logLevel: 'silent', build: { ssr: 'src/components/UserCard.vue', outDir: 'dist/server' } })

const { createSSRApp } = await import('vue')
const { renderToString } = await import('vue/server-renderer')
const { default: UserCard } = await import(pathToFileURL(join(root, 'dist/server/UserCard.js')))
console.log(`\nUserCard.vue renders:\n${(await renderToString(createSSRApp(UserCard))).replaceAll('><', '>\n<')}`)
