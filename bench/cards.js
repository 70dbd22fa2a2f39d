// One card, written by hand and with the directive: 10 BEM elements, of which 3 have dynamic
// modifiers.

const STATIC = ['header', 'avatar', 'body', 'text', 'meta', 'footer', 'link']

function byHand(block) {
  const rootModifiers = `{ '${block}--open': open, '${block}--featured': featured }`
  const size = `\`${block}__title--size-\${size}\``
  const tone = `\`${block}__button--tone-\${tone}\``
  const disabled = `{ '${block}__button--disabled': !open }`
  return [
    `<article class="${block}" :class="${rootModifiers}">`,
    `  <h2 class="${block}__title" :class="[${size}]">{{ title }}</h2>`,
    ...STATIC.map(name => `  <p class="${block}__${name}">{{ title }}</p>`),
    `  <button class="${block}__button" :class="[${tone}, ${disabled}]">Go</button>`,
    `</article>`,
  ].join('\n')
}

function withDirective() {
  return [
    `<article v-bem="{ open, featured }">`,
    `  <h2 v-bem:title="{ size }">{{ title }}</h2>`,
    ...STATIC.map(name => `  <p v-bem:${name}>{{ title }}</p>`),
    `  <button v-bem:button="{ tone, disabled: !open }">Go</button>`,
    `</article>`,
  ].join('\n')
}

const TEMPLATES = {
  hand: byHand,
  directive: withDirective,
  fixed: block => byHand(block).replace(/ :class="[^"]*"/g, ''),
}

function style(block) {
  const elementRules = [...STATIC, 'title', 'button'].flatMap((name, index) => [
    `.${block}__${name} { order: ${index}; color: #333 }`,
    `.${block}__${name}:hover { color: #000 }`,
  ])
  return [
    `<style>`,
    `.${block} { display: grid; padding: 8px }`,
    `.${block}--open, .${block}--featured { outline: 1px solid }`,
    `.${block}__title--size-large { font-size: 2em }`,
    `.${block}__button--tone-dark, .${block}__button--disabled { opacity: 0.5 }`,
    ...elementRules,
    `</style>`,
  ].join('\n')
}

/** What each scoped style imports. */
const BREAKPOINTS = `@use 'sass:map';
$widths: (small: 480px, large: 1024px);
@mixin from($name) {
  @media (min-width: map.get($widths, $name)) { @content; }
}
`

function scopedStyle(block) {
  const elementRules = [...STATIC, 'title', 'button'].map(
    (name, index) => `  &__${name} { order: ${index}; color: #333; &:hover { color: #000 } }`,
  )
  return [
    `<style lang="scss" scoped>`,
    `@use './breakpoints';`,
    `.${block} {`,
    `  display: grid;`,
    `  @include breakpoints.from(large) { padding: 8px }`,
    `  &--open, &--featured { outline: 1px solid }`,
    ...elementRules,
    `  &__title--size-large { @include breakpoints.from(small) { font-size: 2em } }`,
    `  &__button--tone-dark, &__button--disabled { opacity: 0.5 }`,
    `}`,
    `</style>`,
  ].join('\n')
}

const STYLES = { none: () => '', global: () => '', css: style, scss: scopedStyle }

export function card(way, block, language = 'none') {
  return [
    `<template>`,
    TEMPLATES[way](block),
    `</template>`,
    `<script>`,
    `export default { name: '${block}', props: ['title', 'open', 'featured', 'size', 'tone'] }`,
    `</script>`,
    STYLES[language](block),
  ].join('\n')
}

/** The same rules as a partial of a global sheet. */
const partial = block =>
  scopedStyle(block)
    .replace(/<\/?style.*>/g, '')
    .replace('./', '../')

/** The files of an app. Its styles are in the components as `css` or `scss`, or are `global`. */
export function cardsApp(way, language, count) {
  const numbers = Array.from({ length: count }, (_, n) => n)
  const cards = numbers.map(n => [`src/Card${n}.vue`, card(way, `card${n}`, language)])
  const imports = numbers.map(n => `import C${n} from './Card${n}.vue'`)
  const files = { ...Object.fromEntries(cards), 'src/_breakpoints.scss': BREAKPOINTS }
  if (language === 'global') {
    for (const n of numbers) files[`src/blocks/_card${n}.scss`] = partial(`card${n}`)
    files['src/main.scss'] = numbers.map(n => `@use './blocks/card${n}';\n`).join('')
    imports.push(`import './main.scss'`)
  }
  return {
    ...files,
    'src/main.js': `${imports.join('\n')}\nglobalThis.cards = [${numbers.map(n => `C${n}`)}]`,
    'index.html': '<script type="module" src="/src/main.js"></script>',
  }
}

/** How each contender writes its card, and the plugin that it needs. */
export const CONTENDERS = {
  'hand-written': { way: 'hand', plugin: 'null' },
  'no modifiers at all': { way: 'fixed', plugin: 'null' },
  'ours': { way: 'directive', plugin: `(await import('unplugin-vue-bem/vite')).default()` },
  'ours, checks off': {
    way: 'directive',
    plugin: `(await import('unplugin-vue-bem/vite')).default({ check: false })`,
  },
  'v-bem-transformer': {
    way: 'directive',
    plugin: `(await import('@morev/v-bem-transformer')).vitePlugin()`,
    mixin: '@morev/v-bem-transformer/vue',
  },
}

export const viteConfig = (name, rest = '') => `
  import vue from '@vitejs/plugin-vue'
  export default { plugins: [${CONTENDERS[name].plugin}, vue()], ${rest} }
`

/** Each card styles a badge that the next one writes, so that each check searches the project. */
export function cardAt(n, count) {
  const badge = `<i class="card${(n + count - 1) % count}__badge" />`
  return card('directive', `card${n}`, 'css')
    .replace('</article>', `${badge}</article>`)
    .replace('</style>', `.card${n}__badge { top: 0 }\n</style>`)
}

export const pathOf = n => `src/${n % 100}/Card${n}.vue`
