import type { ReadHooks } from '../component/sfc/component'
import type { CompilerOptions } from '../component/sfc/settings'
import { configFor } from '../options/config-file'
import { type ResolvedOptions, resolveOptions, validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import type { StyleSetup } from '../project/sheets/style-setup'

/** A framework, such as Nuxt, that runs the bundler and knows more than it does. */
export interface Framework extends Pick<ReadHooks, 'nameOf'> {
  root: string
  developing: boolean
}

/** The user's options, and what the host has told us of the build. */
export class BuildConfig {
  root: string
  /** The host is a dev server, or in its development mode. */
  developing: boolean
  /** The host has said that it makes no source maps. */
  skipsMaps = false
  /** What the host hands to Sass and Less, once it has told us. */
  languageSetup?: StyleSetup['languageSetup']
  /** What the host hands to Vue's template compiler, once it has told us. */
  compilerOptions?: CompilerOptions
  private resolved?: ResolvedOptions

  constructor(
    private inline: Options = {},
    readonly framework?: Framework,
  ) {
    validateInline(inline)
    this.root = framework?.root ?? process.cwd()
    this.developing = framework?.developing ?? false
  }

  /** Resolved when first read, as the config file depends on a root that bundlers tell us later. */
  get options(): ResolvedOptions {
    this.resolved ??= resolveOptions(this.inline, {
      config: configFor(this.root),
      root: this.root,
      scope: 'directive',
      isBuild: true,
    })
    this.resolved.project.classes.keepOwnTables()
    const own = this.resolved.compilerOptions
    own.delimiters ??= this.compilerOptions?.delimiters
    own.expressionPlugins ??= this.compilerOptions?.expressionPlugins
    return this.resolved
  }

  /**
   * Takes the bundler's root and mode, unless a framework gave its own. Then reads the options for
   * that project, and throws if they are wrong.
   */
  configure(root: string, developing: boolean): ResolvedOptions {
    if (!this.framework) {
      this.root = root
      this.developing = developing
      this.resolved = undefined
    }
    return this.options
  }

  /** Drops what was learnt from the project's other files, without resolving the options early. */
  invalidateProject(): void {
    this.resolved?.project.invalidate()
  }

  /** Has the class index compared with the disk, when it is next asked. */
  invalidateClasses(): void {
    this.resolved?.project.classes.invalidate()
  }
}
