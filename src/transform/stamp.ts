import type { MagicString } from 'magic-string'
import { nameFromPath } from '../component/script/block-name'
import type { Component } from '../component/sfc/component'
import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import type { TransformSettings } from './transform'

/** What to put on a compiled component. */
export interface Stamp {
  /** The name from its file, where `useBem()` and `this.b()` find it. */
  block?: string
  /** The method that it expects of `vuePlugin()`. In development, it says so when that is missing. */
  method?: string
}

/** Whether Vue's own `__name`, which `<script setup>` takes from the file, already is this name. */
const vueNamesIt = ({ text, path }: SourceFile, name: string): boolean =>
  /<script\b[^<>]*\ssetup\b/.test(text) && /([^/\\]+)\.\w+$/.exec(path)?.[1] === name

/** A stamp costs bytes, so only a component that may ask for its block at run time, and could not tell it, gets one. */
export function blockToStamp(
  file: SourceFile,
  component: Component | undefined,
  options: TransformSettings,
  name = nameFromPath(file.path),
): string | undefined {
  const { text } = file
  const block = component?.block
  const directiveAsks =
    mightHaveDirective(text, options) &&
    (!options.precompute || !!options.settings.flagsOnly || !block?.settled)
  // A composable or a mixin may ask on the component's behalf.
  const asks =
    directiveAsks ||
    mightCallBem(text, options) ||
    /\buse[A-Z]\w*\s*[(<]|\b(?:mixins|extends)\s*:|<script[^<>]*\ssrc\s*=/.test(text)
  const knows = block?.named || (block?.settled !== false && !!name && vueNamesIt(file, name))
  return asks && !knows ? name : undefined
}

export function expectedMethod(
  { text }: SourceFile,
  component: Component | undefined,
  { precompute, settings: { methodName } }: TransformSettings,
): string | undefined {
  const call = `${escapeRegExp(methodName)}\\(`
  const calls =
    (!precompute && !!component?.directives.length) ||
    new RegExp(`\\bthis\\.${call}|:class=["'][^"]{0,200}?(?<![\\w$.])${call}`).test(text)
  return calls ? methodName : undefined
}

function missingMethodCheck(method: string): string {
  const [name, message] = [
    method,
    `[unplugin-vue-bem] A component calls ${method}(), which comes from a mixin that this app lacks. ` +
      `Add app.use(vuePlugin()) with vuePlugin from "unplugin-vue-bem/vue", or get ${method} from useBem().`,
  ].map(text => JSON.stringify(text))
  return `o.mixins = (o.mixins || []).concat({ beforeCreate: function () { if (!(${name} in this) && !(this.$options.methods || {})[${name}]) console.error(${message}) } });`
}

/** Wraps the default export of a compiled SFC. */
export function applyStamp(code: MagicString, { block, method }: Stamp): void {
  if (code.original.includes('__vueBemComponent')) return
  // Vue's compilers write the default export last, so an earlier match is the user's text.
  const found = [
    ...code.original.matchAll(/\bexport\s+default\b|(?<=[{,]\s*)([\w$]+)\s+as\s+default\b/g),
  ].at(-1)
  if (!found) return
  const component = found[1] ?? '__vueBemComponent'
  code.update(
    found.index,
    found.index + found[0].length,
    found[1] ? `${component} as __vueBemComponent` : `const ${component} =`,
  )
  const body =
    (block ? `o.__bemBlock = ${JSON.stringify(block)}; ` : '') +
    (method ? missingMethodCheck(method) : '')
  // `Vue.extend` gives a constructor, which keeps its options apart.
  code.append(
    `\nexport default /* @__PURE__ */ (function (c) { var o = typeof c === "function" && c.options || c; ${body} return c })(${component});\n`,
  )
}
