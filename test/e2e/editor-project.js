import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { dedent } from '../support/dedent.js'
import { installHost } from '../support/host.js'

export const FILES = {
  'src/UserCard.vue': dedent(`
    <template>
      <div v-bem="{ open }">
        <h2 v-bem:title="{ size: 'large' }">Night shift</h2>
        <p v-bem:note>Starts at ten</p>
      </div>
    </template>

    <style lang="scss">
    @use './title';
    .user-card {
      &--open { outline: 1px solid }
      &__notee { color: gray }
    }
    </style>
  `),
  'src/_title.scss': dedent(`
    .user-card {
      &__title {
        color: teal;
        &--size-large { font-size: 2em }
      }
      &__title-bar { top: 0 }
    }
  `),
  'src/find.js': `document.querySelector('.user-card__title, .user-card__title-bar')\n`,
}

/** A project that has the packed package in its own node_modules. */
export async function editorProject() {
  const app = await installHost('vue3')
  const root = app(FILES)
  mkdirSync(join(root, 'node_modules'))
  for (const name of ['unplugin-vue-bem', '.bin']) {
    symlinkSync(join(app.modules, name), join(root, 'node_modules', name))
  }
  return root
}

/** The files, after `title` has been renamed to `mainTitle`. */
export const RENAMED = Object.fromEntries(
  Object.entries(FILES).map(([path, text]) => [
    path,
    text.replace('v-bem:title', 'v-bem:mainTitle').replace(/__title(?!-bar)/, '__main-title'),
  ]),
)
