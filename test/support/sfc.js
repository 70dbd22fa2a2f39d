import { dedent } from './dedent.js'

function section(tag, attributes, content) {
  if (content === undefined) return ''
  return `<${tag}${attributes}>\n${dedent(content).trimEnd()}\n</${tag}>\n`
}

/**
 * The source of a component with the given sections, each dedented. `script` is a
 * `<script setup>`, and `lang` is the language of `style`. Write any other shape out in full.
 */
export function sfc({ template, script, style, lang = 'scss', scoped = false }) {
  return [
    section('template', '', template),
    section('script', ' setup', script),
    section('style', ` lang="${lang}"${scoped ? ' scoped' : ''}`, style),
  ].join('')
}
