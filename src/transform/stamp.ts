import type { MagicString } from 'magic-string'
import { nameFromPath } from '../component/script/block-name'
import { scriptOffers } from '../component/script/own-names'
import type { Component } from '../component/sfc/component'
import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import { templateBinds } from '../component/template/aliases'
import type { Settings } from '../runtime/types'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { changedSettings } from './helpers'
import type { TransformSettings } from './transform'

/** The data that the build adds to a compiled component, for `useBem()` and `this.b()` to read. */
export interface Stamp {
  /** The block's name, for a component that is only named by its file. */
  block?: string
  /** The method that it needs from `vuePlugin()`. In development, it logs an error without it. */
  method?: string
  /** The non-default settings. With them, a library keeps its class names in any app. */
  settings?: Partial<Settings>
}

/** A call such as `useCard()`, a `mixins` or `extends` option, or a `<script src>`. */
const RUNS_OUTSIDE_CODE = /\buse[A-Z]\w*\s*[(<]|\b(?:mixins|extends)\s*:|<script[^<>]*\ssrc\s*=/
const SCRIPT_SETUP = /<script\b[^<>]*\ssetup\b/
/** The `Card` of `src/Card.vue`. */
const FILE_STEM = /([^/\\]+)\.\w+$/
/** `export default`, or the `name as default` of an export list, with the name as its group. */
const DEFAULT_EXPORT = /\bexport\s+default\b|(?<=[{,]\s*)([\w$]+)\s+as\s+default\b/g

/** The new name of the default export. A module that has this name is already stamped. */
const UNSTAMPED_NAME = '__vueBemComponent'

/**
 * A stamp makes the bundle larger. So the block is only added if the component may need it at run
 * time, and has no name that the runtime can read.
 */
export function blockToStamp(
  file: SourceFile,
  component: Component | undefined,
  options: TransformSettings,
  name: string | undefined = nameFromPath(file.path),
): string | undefined {
  if (!mayAskForBlock(file, component, options)) return undefined
  if (knowsItsBlock(file, component, name)) return undefined
  return name
}

/** The settings for a component, if it may make classes with `useBem()` or `b()`. */
export function settingsToStamp(
  file: SourceFile,
  component: Component | undefined,
  options: TransformSettings,
): Partial<Settings> | undefined {
  const changed = changedSettings(options.settings)
  // In the compat mode for v-bem-transformer, the options may be given to `vuePlugin()` alone.
  const leavesThemToApp = changed.legacyCase && Object.keys(changed).length === 1
  return !leavesThemToApp && mayAskForBlock(file, component, options) ? changed : undefined
}

function mayAskForBlock(
  { text }: SourceFile,
  component: Component | undefined,
  options: TransformSettings,
): boolean {
  const { precompute, settings } = options
  const hasBlockBuiltIn = precompute && !settings.flagsOnly && component?.block.settled
  if (!hasBlockBuiltIn && mightHaveDirective(text, options)) return true
  if (mightCallBem(text, options)) return true
  // A composable or a mixin in another file may call `useBem()` for this component.
  return RUNS_OUTSIDE_CODE.test(text)
}

function knowsItsBlock(
  { text, path }: SourceFile,
  component: Component | undefined,
  name: string | undefined,
): boolean {
  const block = component?.block
  if (block?.named) return true
  if (block?.settled === false || !name) return false
  // Vue gives a `<script setup>` the name of its file as `__name`, which may be this name already.
  return SCRIPT_SETUP.test(text) && FILE_STEM.exec(path)?.[1] === name
}

/** The name of the mixin's method, if the component seems to call it. */
export function expectedMethod(
  { text }: SourceFile,
  component: Component | undefined,
  { precompute, settings: { methodName } }: TransformSettings,
): string | undefined {
  const directivesCallIt =
    !precompute &&
    !!component?.directives.some(({ block }) => block === undefined) &&
    !component.templateSection?.vapor
  if (!directivesCallIt && !methodCallPattern(methodName).test(text)) return undefined
  const hasOwn = component ? bindsName(component, methodName) : mightBindName(text, methodName)
  return hasOwn ? undefined : methodName
}

/**
 * Whether the component defines the name itself, as in `const b = useBem()`. This cannot be tested
 * at run time, because `<script setup>` hides its variables.
 */
function bindsName({ script, template }: Component, name: string): boolean {
  if (scriptOffers(script, name)) return true
  return template.elements.some(element => templateBinds(element, name))
}

/** `bindsName` for an SFC that was not parsed: the name is declared, or used without a call. */
function mightBindName(text: string, name: string): boolean {
  const word = `(?<![\\w$.</-])${escapeRegExp(name)}(?![\\w$-])`
  return new RegExp(`function\\s+${word}|${word}(?!\\()`).test(text)
}

/** Matches `this.b(`, and a `b(` near the start of a `:class`. */
function methodCallPattern(methodName: string): RegExp {
  const call = `${escapeRegExp(methodName)}\\(`
  const onThis = `\\bthis\\.${call}`
  const inClassBinding = `:class=["'][^"]{0,200}?(?<![\\w$.])${call}`
  return new RegExp(`${onThis}|${inClassBinding}`)
}

/** Wraps the default export of a compiled SFC in a function that stamps it. */
export function applyStamp(code: MagicString, stamp: Stamp): void {
  if (code.original.includes(UNSTAMPED_NAME)) return
  // Vue's compilers write the default export last, so an earlier match is the user's text.
  const match = [...code.original.matchAll(DEFAULT_EXPORT)].at(-1)
  if (!match) return

  const [text, listedName] = match
  const renamed = listedName ? `${listedName} as ${UNSTAMPED_NAME}` : `const ${UNSTAMPED_NAME} =`
  code.update(match.index, match.index + text.length, renamed)
  const component = listedName ?? UNSTAMPED_NAME
  code.append(`\nexport default /* @__PURE__ */ (${stampFunction(stamp)})(${component});\n`)
}

/** In this code, `c` is the component and `o` its options. */
export function stampFunction({ block, method, settings }: Stamp): string {
  // `Vue.extend` gives a constructor, which keeps its options apart.
  const findOptions = 'var o = typeof c === "function" && c.options || c;'
  const setBlock = block ? `o.__bemBlock = ${JSON.stringify(block)}; ` : ''
  const setSettings = settings ? `o.__bemBuild = ${JSON.stringify(settings)}; ` : ''
  const checkMethod = method ? missingMethodCheck(method) : ''
  return `function (c) { ${findOptions} ${setBlock}${setSettings}${checkMethod} return c }`
}

function missingMethodCheck(method: string): string {
  const name = JSON.stringify(method)
  const message = JSON.stringify(
    `[unplugin-vue-bem] A component calls ${method}(), which comes from a mixin that this app ` +
      'lacks. Add app.use(vuePlugin()) with vuePlugin from "unplugin-vue-bem/vue", ' +
      `or get ${method} from useBem().`,
  )
  const isMissing = `!(${name} in this) && !(this.$options.methods || {})[${name}]`
  // Vue 2, which has no `this.$`, runs `setup()` after this hook, and it may return the method.
  const isCertain = '(this.$ || !this.$options.setup)'
  const hook = `function () { if (${isMissing} && ${isCertain}) console.error(${message}) }`
  return `o.mixins = (o.mixins || []).concat({ beforeCreate: ${hook} });`
}
