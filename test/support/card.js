import { dedent } from './dedent.js'
import { sfc } from './sfc.js'

/** A component whose block is `card`. `script` goes into its `<script setup>`. */
export function card({ template, script = '' }) {
  return sfc({ template, script: `defineOptions({ name: 'card' })\n${dedent(script)}` })
}
