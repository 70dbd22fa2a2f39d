// An app with hand-written BEM and old warnings, as a team has it before `vue-bem init`.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { sfc } from './sfc.js'

export const SUPPRESSIONS = 'vue-bem-suppressions.json'

export const textIn = (root, path) => readFileSync(join(root, path), 'utf8')
export const suppressedIn = root => JSON.parse(textIn(root, SUPPRESSIONS)).files

/** It has a dead selector, a side effect and a margin on its block. */
export const oldComponent = block =>
  sfc({
    template: `
      <div class="${block}" :class="{ '${block}--open': open }">
        <h2 class="${block}__title"><span>Night shift</span></h2>
      </div>`,
    script: 'defineProps({ open: Boolean })',
    style: `
      .${block} {
        margin: 4px;
        &--open { top: 0 }
        &__title { color: teal }
        &__badge { color: red }
        span { left: 0 }
      }`,
  })

/** A component with that many side effects, and one dead selector. */
export function noisyComponent(block, count) {
  const rules = Array.from({ length: count }, (_, n) => `.${block} i:nth-child(${n}) { top: 0 }`)
  const style = [`.${block}__gone { top: 0 }`, ...rules].join('\n')
  return sfc({ template: '<p v-bem><i /></p>', style, lang: 'css' })
}
