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

function projectOf(count, hasMistakes) {
  const files = {}
  for (let n = 0; n < count; n++) {
    const source = card('directive', `card${n}`, 'css')
    const text = hasMistakes ? source.replace('__meta:', '__mtea:') : source
    files[`src/${n % 100}/Card${n}.vue`] = text
  }
  return project(files)
}

/** Prints the peak memory in kilobytes, and how many times a component was read from the disk. */
const METER = `
  import fs from 'node:fs'
  import { syncBuiltinESMExports } from 'node:module'
  const { readFileSync } = fs
  let reads = 0
  fs.readFileSync = (path, ...rest) => {
    if (String(path).endsWith('.vue')) reads++
    return readFileSync(path, ...rest)
  }
  syncBuiltinESMExports()
  process.on('exit', () => console.error(process.resourceUsage().maxRSS, reads))
`

async function measure(cwd, ...flags) {
  const meter = `data:text/javascript,${encodeURIComponent(METER)}`
  const args = ['--import', meter, CLI, 'check', 'src', '--format', 'json', ...flags]
  const start = performance.now()
  const { stderr } = await succeed(process.execPath, args, { cwd })
  const [kilobytes, reads] = stderr.split(' ').map(Number)
  return { ms: performance.now() - start, megabytes: Math.round(kilobytes / 1024), reads }
}

const results = {}
let firstMs
for (const count of [1000, 10_000]) {
  const [clean, wrong] = [projectOf(count, false), projectOf(count, true)]
  const runs = {
    'clean': await measure(clean),
    'each wrong': await measure(wrong),
    'filling --cache': await measure(wrong, '--cache'),
    'from --cache': await measure(wrong, '--cache'),
  }
  for (const [name, { ms, megabytes, reads }] of Object.entries(runs)) {
    firstMs ??= ms
    const time = `${(ms / firstMs).toFixed(2)}x  ${ms.toFixed(0)} ms`
    results[`${count} files, ${name}`] =
      `${time}, at most ${megabytes} MB, ${reads / count} reads a file`
  }
}
print('vue-bem check, whole process', results)
