import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLI } from '../test/support/cli.js'
import { project, succeed, WORKSPACE } from '../test/support/project.js'
import { card } from './cards.js'
import { interleave, print } from './measure.js'

const { transform } = await import(
  pathToFileURL(join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/api.js'))
)

/** A component of so many elements, each with a modifier and a style, and every tenth with a mistake. */
function component(size) {
  const each = write => Array.from({ length: size }, (_, n) => write(n)).join('\n')
  return `<template><div v-bem>${each(n => `<p v-bem:part${n}="{ size }" />`)}</div></template>
<style lang="scss">.card {${each(n => `&__part${n}${n % 10 ? '' : 'x'} { top: 0; &--size-large { top: 1px } }`)}}</style>`
}

print(
  'One file, checked and transformed',
  await interleave(
    Object.fromEntries(
      [30, 300, 3000].map(size => {
        const source = component(size)
        return [`${size} elements`, () => transform(source, { filename: 'Card.vue' })]
      }),
    ),
    15,
  ),
)

const PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
const results = {}
let first
for (const count of [1000, 10_000]) {
  const cwd = project(
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `src/${n % 100}/Card${n}.vue`,
        card('directive', `card${n}`, true).replace('__meta:', '__mtea:'),
      ]),
    ),
  )
  const start = performance.now()
  const { stderr } = await succeed(process.execPath, ['--import', PEAK, CLI, 'check', 'src'], {
    cwd,
  })
  const ms = performance.now() - start
  results[`${count} files`] =
    `${(ms / (first ??= ms)).toFixed(2)}x  ${ms.toFixed(0)} ms, at most ${Math.round(stderr / 1024)} MB`
}
print('vue-bem check, whole process', results)
