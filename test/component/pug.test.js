import { render } from 'pug'
import { describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { entryFor, runInVite } from '../support/render.js'

const pug = text => `<template lang="pug">\n${text}\n</template>\n`
const MIXIN = 'mixin item(text)\n  li&attributes(attributes)= text\n'

async function build(files) {
  const entry = entryFor([{ path: 'Card.vue' }])
  const [outcome] = await runInVite([{ files: { ...files, 'entry.js': entry } }], 'production')
  return outcome
}

describe('a directive that Pug hands on fails the build, at its place', () => {
  it.each([
    ['on a mixin call', `${MIXIN}+item('a')(v-bem:item)`, '4:12'],
    ['in place of its arguments', `${MIXIN}+item(v-bem="{ on }")`, '4:7'],
    ['as its argument', `${MIXIN}+item(v-bem)`, '4:7'],
    ['in &attributes', `p&attributes({ id: 'a', 'v-bem:text': '' })`, '2:26'],
  ])('%s', async (_, template, place) => {
    const { error } = await build({ 'Card.vue': pug(template) })
    expect(error).toContain(`Card.vue:${place}  v-bem cannot be handed to a Pug mixin`)
  })
})

describe('a directive in a file that Pug includes', () => {
  it('is warned of in that file, however deep', async () => {
    const { logs } = await build({
      'Card.vue': pug('div\n  include parts/head'),
      'parts/head.pug': 'header\n  include title.pug\n',
      'parts/title.pug': 'h2(v-bem:title) Title\n',
    })
    expect(logs).toEqual([expect.stringContaining('parts/title.pug:1:4  v-bem gives no class')])
  })

  it('is no concern where there is none, and the own ones are compiled', async () => {
    const { result, logs } = await build({
      'Card.vue': pug(`include mixins\nul(v-bem)\n  +item('v-bem')(title="v-bem")`),
      'mixins.pug': MIXIN,
    })
    expect(logs).toEqual([])
    expect(result).toEqual(['<ul class="card"><li title="v-bem">v-bem</li></ul>'])
  })
})

describe.each(['.title', '[name]', '&name'])('an attribute called %s after v-bem', name => {
  const BOUND = `:class="[own, 'card' + __vueBem_modifier(' card--on', on)]"`

  it.each([
    [`v-bem ${name}="x"`, `class="card" ${name}="x"`],
    [`v-bem\n  ${name}="x"`, `class="card" ${name}="x"`],
    [`v-bem, ${name}="x"`, `class="card" ${name}="x"`],
    [`:class="own" id="a" v-bem="{ on }", ${name}="x"`, `${BOUND} id="a" ${name}="x"`],
    [`v-bem="{ on }", ${name}="x" :class="own"`, `${name}="x" ${BOUND}`],
  ])('stays an attribute of its own: %s', async (written, attributes) => {
    const { code } = await transform(pug(`p(${written})`), { filename: 'Card.vue' })
    const template = code.slice(code.indexOf('p('), code.indexOf('</template>'))
    expect(render(template)).toBe(`<p ${attributes}></p>`)
  })
})
