// The component that every host builds, in Vue 2.7 and 3 alike: static and dynamic classes,
// a second block, useBem(), this.b() and one mistake.

export const OPTIONS = `{ bemOptions: { namespace: 'ui-' } }`

export const CARD = `<template>
  <div v-bem="{ open }" :title="own('hint', { size })" :id="fromMixin">
    <b class="plain" v-bem:title />
    <i v-bem:text="{ size }" :class="'bound'" @click="open = !open">text</i><u v-bem:tags="{ size }" v-bem-block:tag-list="{ size }"><s v-bem:item /></u>
  </div>
</template>
<script>
import { useBem } from 'unplugin-vue-bem/vue'
export default {
  setup: () => ({ own: useBem() }),
  data() { return { open: true, size: 'xLarge', fromMixin: this.b('data') } },
}
</script>
<style>
.ui-user-card__titel { top: 0 }
</style>
`

const OPENING_TAG = /<\w+ [^>]*>/g

/** An attribute's words in sorted order, if it holds a name of our namespace. */
function sortedNames(tag, attribute) {
  const match = new RegExp(` ${attribute}="([^"]*ui-[^"]*)"`, 'i').exec(tag)
  return match?.[1].split(' ').sort().join(' ')
}

/** The classes, and the title and id that stand for useBem() and this.b(), in the page's order. */
export const namesIn = html =>
  [...html.matchAll(OPENING_TAG)]
    .flatMap(([tag]) => ['class', 'title', 'id'].map(attribute => sortedNames(tag, attribute)))
    .filter(Boolean)

export const CARD_NAMES = [
  'ui-user-card ui-user-card--open',
  'ui-user-card__hint ui-user-card__hint--size-x-large',
  'ui-user-card__data',
  'plain ui-user-card__title',
  'bound ui-user-card__text ui-user-card__text--size-x-large',
  'ui-tag-list ui-tag-list--size-x-large ui-user-card__tags ui-user-card__tags--size-x-large',
  'ui-tag-list__item',
]

export const WARNING =
  'UserCard.vue:15:1  ".ui-user-card__titel" matches nothing in the template. ' +
  'Did you mean ".ui-user-card__title"? It is at line 3, and has no style.  (bem/no-unused-selector)'
