// One card, written by hand and with the directive: 10 BEM elements, of which 3 have dynamic modifiers.

const STATIC = ['header', 'avatar', 'body', 'text', 'meta', 'footer', 'link']

const templates = {
  hand: block => `<article class="${block}" :class="{ '${block}--open': open, '${block}--featured': featured }">
  <h2 class="${block}__title" :class="[\`${block}__title--size-\${size}\`]">{{ title }}</h2>
  ${STATIC.map(name => `<p class="${block}__${name}">{{ title }}</p>`).join('\n  ')}
  <button class="${block}__button" :class="[\`${block}__button--tone-\${tone}\`, { '${block}__button--disabled': !open }]">Go</button>
</article>`,
  directive: () => `<article v-bem="{ open, featured }">
  <h2 v-bem:title="{ size }">{{ title }}</h2>
  ${STATIC.map(name => `<p v-bem:${name}>{{ title }}</p>`).join('\n  ')}
  <button v-bem:button="{ tone, disabled: !open }">Go</button>
</article>`,
  fixed: block => templates.hand(block).replace(/ :class="[^"]*"/g, ''),
}

const style = block => `<style>
.${block} { display: grid; padding: 8px }
.${block}--open, .${block}--featured { outline: 1px solid }
.${block}__title--size-large { font-size: 2em }
.${block}__button--tone-dark, .${block}__button--disabled { opacity: 0.5 }
${[...STATIC, 'title', 'button'].map((name, index) => `.${block}__${name} { order: ${index}; color: #333 }\n.${block}__${name}:hover { color: #000 }`).join('\n')}
</style>`

export const card = (way, block, styled) => `<template>\n${templates[way](block)}\n</template>
<script>\nexport default { name: '${block}', props: ['title', 'open', 'featured', 'size', 'tone'] }\n</script>\n${styled ? style(block) : ''}`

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

export const viteConfig = (name, rest = '') =>
  `import vue from '@vitejs/plugin-vue'\nexport default { plugins: [${CONTENDERS[name].plugin}, vue()], ${rest} }`
