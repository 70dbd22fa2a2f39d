import { expect, onTestFinished } from 'vitest'
import { dedent } from '../support/dedent.js'
import { Editor } from '../support/editor.js'
import { project } from '../support/project.js'

/** Starts a server for one test. It has to end cleanly, and with no stack in its log. */
export async function editorOn(root, options) {
  const editor = await Editor.start(root, options)
  onTestFinished(async () => {
    expect(await editor.stop()).toBe(0)
    if (!options?.mayLog) expect(editor.stderr).toBe('')
  })
  return editor
}

export const soon = read => expect.poll(read, { timeout: 20_000 })

export const editorWith = (files, options) => editorOn(project(files), options)

export const sfc = (template, style = '', script = '', lang = 'scss') =>
  [
    `<template>\n${dedent(template).trim()}\n</template>`,
    script && `<script setup>\n${dedent(script).trim()}\n</script>`,
    style && `<style lang="${lang}">\n${dedent(style).trim()}\n</style>`,
  ]
    .filter(Boolean)
    .join('\n') + '\n'

export const CARD = dedent(`
  <template>
    <div v-bem="{ open }">
      <h2 v-bem:title="{ size: 'large' }">Night shift</h2>
      <p :class="b('mainText', { muted })" />
      <i class="card__icon card__icon--spin" />
    </div>
  </template>
  <script setup>
  const b = useBem()
  defineProps({ open: Boolean, muted: Boolean })
  </script>
  <style lang="scss">
  .card {
    display: grid;
    &--open { outline: 1px solid }
    &__title {
      color: teal;
      &:hover { color: navy }
      @media print { color: black }
      &--size-large { font-size: 2em }
    }
    &__main-text { top: 0 }
    &__main-text--muted { opacity: 0.5 }
    &__icon { left: 0; &--spin { rotate: 1turn } }
  }
  </style>
`)

/** A kit in the manner of element-ui's, which only Sass can resolve. */
export const MIXINS = dedent(`
  @mixin b($name) { .#{$name} { @content } }
  @mixin e($name) { &__#{$name} { @content } }
  @mixin m($name) { &--#{$name} { @content } }
`)
