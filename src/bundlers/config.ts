import { resolve } from 'node:path'
import type { CompilerOptions } from '../component/sfc/settings'
import { configFor, configPathsIn, filesOfConfig } from '../options/config-file'
import { type ResolvedOptions, resolveOptions, validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import { identityOf } from '../source/paths'
import type { Host, Resolve } from '../workspace/host'
import { View } from '../workspace/view'
import { Workspace } from '../workspace/workspace'
import { BuildCache } from './cache/build-cache'
import type { OtherConfigs } from './other-config'

/** A framework, such as Nuxt, that runs the bundler and knows more than it does. */
export interface Framework extends Pick<Host, 'nameOf'> {
  root: string
  developing: boolean
  /** The folders of its layers. They count as the app's source, even inside node_modules. */
  layers: string[]
}

/** The user's options, and what the host has told us of the build. */
export class BuildConfig {
  root: string
  /** The host is a dev server, or in its development mode. */
  developing: boolean
  /** The host has said that it makes no source maps. */
  skipsMaps = false
  /** What `vite build` builds for. Absent in a dev server, and in any other bundler. */
  viteBuild?: 'client' | 'ssr'
  /** Whether a path is a Markdown page. vite/markdown.ts rewrites pages, not the first pass. */
  isPage: (path: string) => boolean = () => false
  /** The options of Vue's template compiler. Absent until the host's config has been read. */
  compilerOptions?: CompilerOptions
  readonly otherConfigs: OtherConfigs = new Map()
  readonly workspace: Workspace
  /** Absent until the first pass has needed it. */
  openCache?: BuildCache
  private resolved?: ResolvedOptions

  constructor(
    private inline: Options = {},
    readonly framework?: Framework,
  ) {
    validateInline(inline)
    this.root = framework?.root ?? process.cwd()
    this.developing = framework?.developing ?? false
    const { nameOf } = framework ?? {}
    this.workspace = new Workspace({ settingsIn: () => this.options, isBuild: true, nameOf })
  }

  /** Resolved on first use, because the bundler only tells us the project's root later. */
  get options(): ResolvedOptions {
    this.resolved ??= this.resolveFor(this.root)
    const own = this.resolved.compilerOptions
    own.delimiters ??= this.compilerOptions?.delimiters
    own.expressionPlugins ??= this.compilerOptions?.expressionPlugins
    return this.resolved
  }

  /** Absent with `cache: false`. */
  get cache(): BuildCache | undefined {
    if (this.options.merged.cache === false) return undefined
    this.openCache ??= new BuildCache(this, this.inline)
    return this.openCache
  }

  /**
   * Takes the bundler's root and mode, unless a framework gave its own. Then reads the options for
   * that project, and throws if they are wrong.
   */
  configure(root: string, developing: boolean): ResolvedOptions {
    if (!this.framework) {
      // This may throw. It comes first, so that a dev server keeps its old options if a restart
      // fails.
      this.resolved = this.resolveFor(root)
      this.root = root
      this.developing = developing
      this.otherConfigs.clear()
      this.openCache?.save()
      this.openCache = undefined
      this.workspace.close()
    }
    return this.options
  }

  /** The config file with its imports, and the paths that a new one in the root may have. */
  configPaths(): string[] {
    return [
      ...new Set([...filesOfConfig(this.options.config), ...configPathsIn(resolve(this.root))]),
    ]
  }

  view(resolve?: Resolve): View {
    return new View(this.workspace, resolve)
  }

  /** Marks all cached files as possibly changed, as at the start of a build. */
  lookAgain(): void {
    this.workspace.changed()
    this.otherConfigs.clear()
  }

  private resolveFor(root: string): ResolvedOptions {
    return resolveOptions(this.inline, {
      config: configFor(root) ?? configFor(identityOf(root)),
      root,
      scope: 'directive',
      layers: this.framework?.layers,
    })
  }
}
