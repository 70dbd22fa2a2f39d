import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { sfc } from '../support/sfc.js'

const TEMPLATE =
  '<div v-bem><p v-bem:text><b /></p><UiIcon class="icon" /><UiMenu /><component :is="tag" class="active" /></div>'

it.each([
  ['b', false, /^"b" leaks out of this component.*whole app\. Give it an element class/],
  ['.card b', false, /^"b" leaks into child components and slots.* Give it an element class/],
  ['.card__text b', false, /^"b" styles something outside this block\. Give it an element class/],
  ['.card b', true, /^"b" styles something outside this block\. Give it an element class/],
  ['.card .icon', true, /child component's root\. Put an element class on that component/],
  ['.card .ui-menu', true, /child component's root/],
  ['.card svg', true, /a library's or a slot's, .*:deep\(\)/],
  ['.card .v-btn', true, /a library's or a slot's, .*:deep\(\)/],
  ['.card .v-btn__content', false, /a library's or a slot's, .*"ignore" option/],
  [':root', false, /leaks out.*Move the rule to a global stylesheet/],
  ['.card .active', true, /Give it an element class/],
  ['.v-btn__content', false, /^".v-btn__content" leaks out.*global stylesheet/],
])('%s, scoped: %s', async (selector, scoped, message) => {
  const source = sfc({
    template: TEMPLATE,
    style: `.card { top: 0 }\n${selector} { top: 0 }`,
    scoped,
  })
  const { diagnostics } = await check(source, { filename: 'Card.vue' })
  const found = diagnostics.filter(({ rule }) => rule === 'bem/no-side-effects')
  expect(found).toMatchObject([{ message: expect.stringMatching(message) }])
})
