import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CLI } from '../test/support/cli.js'
import { project, succeed, WORKSPACE } from '../test/support/project.js'
import { card } from './cards.js'
import { interleave, print } from './measure.js'

const { transform } = await import(
  pathToFileURL(join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/api.js'))
)

/** A component of so many elements, each with a modifier and a style. Every tenth has a mistake. */
function component(size) {
  const elements = []
  const rules = []
  for (let n = 0; n < size; n++) {
    const mistake = n % 10 === 0 ? 'x' : ''
    elements.push(`<p v-bem:part${n}="{ size }" />`)
    rules.push(`&__part${n}${mistake} { top: 0; &--size-large { top: 1px } }`)
  }
  return [
    `<template><div v-bem>${elements.join('\n')}</div></template>`,
    `<style lang="scss">.card {${rules.join('\n')}}</style>`,
  ].join('\n')
}

const tasks = {}
for (const size of [30, 300, 3000]) {
  const source = component(size)
  tasks[`${size} elements`] = () => transform(source, { filename: 'Card.vue' })
}
print('One file, checked and transformed', await interleave(tasks, 15))

/** A project of so many cards, each with one mistake. */
function projectOf(count) {
  const files = {}
  for (let n = 0; n < count; n++) {
    const source = card('directive', `card${n}`, true)
    files[`src/${n % 100}/Card${n}.vue`] = source.replace('__meta:', '__mtea:')
  }
  return project(files)
}

const PRINT_PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'
const results = {}
let firstMs
for (const count of [1000, 10_000]) {
  const cwd = projectOf(count)
  const args = ['--import', PRINT_PEAK_MEMORY, CLI, 'check', 'src']
  const start = performance.now()
  const { stderr: peakKilobytes } = await succeed(process.execPath, args, { cwd })
  const ms = performance.now() - start
  firstMs ??= ms
  const time = `${(ms / firstMs).toFixed(2)}x  ${ms.toFixed(0)} ms`
  results[`${count} files`] = `${time}, at most ${Math.round(peakKilobytes / 1024)} MB`
}
print('vue-bem check, whole process', results)
