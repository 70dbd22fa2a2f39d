import type { CompilerOptions } from '../component/sfc/settings'
import type { NamingOptions } from '../runtime/types'
import type { Rule } from '../style-check/define-rule'
import type { RULES } from '../style-check/rules'
import type { Preset } from './presets'

type Level = 'off' | 'warn' | 'error'

interface CommonRuleOptions<M> {
  /** Reports, but fixes nothing. */
  disableFix?: boolean
  /** Overrides messages. If a function returns no string, the built-in message is used. */
  messages?: {
    [Key in keyof M]?: M[Key] extends (...args: infer Args) => string
      ? (...args: Args) => unknown
      : never
  }
}

/** `'warn'` or `['warn', options]`, typed with the options and messages of the rule `R`. */
type RuleSetting<R> =
  R extends Rule<string, infer Input, any, infer M>
    ? Level | readonly [Level, (Input & CommonRuleOptions<M>)?]
    : never

type BuiltInRule = (typeof RULES)[keyof typeof RULES][number]

export type RulesOption<Custom extends Rule = never> = {
  [R in BuiltInRule | Custom as R['name'] | `no-autofix/${R['name']}`]?: RuleSetting<R>
}

export interface CheckOptions<Custom extends Rule = Rule> {
  /**
   * `'essential'` has only the rules of `'recommended'` that find defects.
   * @default 'recommended'
   */
  preset?: Preset
  /**
   * `'directive'` checks only the SFCs that use the directive, `useBem` or `b()`. It is the default
   * in a bundler.
   */
  scope?: 'directive' | 'all'
  // If TypeScript does not know the names of the custom rules, any key is allowed.
  rules?: string extends Custom['name']
    ? RulesOption & Record<string, Level | readonly [Level, object?] | undefined>
    : RulesOption<NoInfer<Custom>>
  customRules?: readonly Custom[]
  /** Aliases for imports in styles, for tools that run without a bundler: `{ '@': 'src' }`. */
  alias?: Record<string, string>
  /** Folders in which the imports of styles are also looked for. */
  loadPaths?: readonly string[]
  /** Text that is put before each style of a language when it is compiled. */
  additionalData?: { scss?: string; sass?: string; less?: string }
  /**
   * Lets the tools that run without a bundler run `vite.config`, to learn its aliases and its options
   * for Sass and Less. They only do so when an import is not found or a style does not compile.
   * @default true
   */
  runViteConfig?: boolean
}

export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

export interface Options<Custom extends Rule = Rule> extends NamingOptions {
  /** @default 'v-bem' */
  directiveName?: string
  /** The SFCs to handle. @default `.vue` files */
  include?: FilePatterns
  /** @default node_modules */
  exclude?: FilePatterns
  /** Decides which SFCs to handle, in place of the defaults of `include` and `exclude`. */
  transformInclude?: (id: string) => boolean | null | undefined
  /**
   * Evaluates directives at build time. With `false` they become `b()` calls, which need
   * `vuePlugin()`.
   * @default true
   */
  precompute?: boolean
  /** Keeps the class names of another package. */
  compat?: 'v-bem-transformer' | 'vue-simple-bem'
  /** The name under which Nuxt auto-imports `useBem`. @default 'useBem' */
  composableName?: string
  /** The options of Vue's template compiler, for tools that cannot get them from a bundler. */
  compilerOptions?: CompilerOptions
  check?: false | CheckOptions<Custom>
  /** Lets a bundler keep its results in `node_modules/.cache/vue-bem`. @default true */
  cache?: boolean
}

/** Types the default export of `vue-bem.config.ts`, with the options of each rule. */
export function defineConfig<const Custom extends Rule = never>(options: Options<Custom>): Options {
  return options as Options
}
