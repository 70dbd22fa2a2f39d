import { createHash } from 'node:crypto'
import { dirname, join, resolve } from 'node:path'
import { MagicString } from 'magic-string'
import { type Component, type ReadHooks, readTemplate } from '../component/sfc/component'
import { readDirectives } from '../component/template/directive'
import { analyse } from '../core/analyse'
import { finish, type Output, rewriteComponent } from '../core/rewrite'
import { configFor } from '../options/config-file'
import { type ResolvedOptions, resolveOptions, validateInline } from '../options/resolve'
import type { Options } from '../options/types'
import { type Diagnostic, toDiagnostic } from '../source/problem'
import { load } from '../source/require'
import { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { changedSettings, HELPER_PREFIX, linkHelpers } from '../transform/helpers'
import { applyStamp, blockToStamp, expectedMethod, type Stamp } from '../transform/stamp'
import { summarize, rewriteDirectives } from '../transform/transform'
import { type Log, toLog } from './format'
import { noteAttribute, parseRequest, type TemplateNote } from './request'

export const PACKAGE = 'unplugin-vue-bem'

export const packageFile = (...path: string[]): string =>
  toPosix(join(dirname(load.resolve(`${PACKAGE}/package.json`)), ...path))

/** Where the runtime keeps the build's settings. */
const SETTINGS_FILE = /[\\/]vue-bem-settings\.c?js$/

/** What the first pass needs of a bundler. */
export interface Bundler extends Pick<ReadHooks, 'resolve'> {
  warn: (log: Log) => void
  error: (log: Log) => void
  watch: (path: string) => void
  /** The request for each block holds the whole SFC, as in webpack. */
  sectionsHoldSfc?: boolean
}

/** A framework, such as Nuxt, that runs the bundler and knows more than it does. */
export interface Framework extends Pick<ReadHooks, 'nameOf'> {
  root: string
  developing: boolean
}

export interface Report {
  warnings: Log[]
  error?: Log
}

export const hash = (...texts: string[]): string =>
  createHash('sha1').update(texts.join('\0')).digest('base64url')

/** The two passes, for any bundler: `rewrite` runs before Vue's compiler, and `link` after it. */
export class Pipeline {
  private root: string
  private resolved?: ResolvedOptions
  /** For each SFC, what it held when its warnings were last given. */
  private warned = new Map<string, string>()
  private stamps = new Map<string, Stamp>()
  /** The files that each SFC reads through `src`. */
  private externals = new Map<string, string[]>()
  private runtime: string = packageFile('dist/runtime/runtime.js')
  private nameOf: ReadHooks['nameOf']
  /** The host is a dev server, or in its development mode. */
  developing: boolean
  /** The host has said that it makes no source maps. */
  skipsMaps = false
  /** In a build, the maps of the rewritten SFCs whose script Vue loads apart. */
  readonly maps: Map<string, Output['map']> = new Map()

  constructor(
    private inline: Options = {},
    private framework?: Framework,
  ) {
    validateInline(inline)
    this.root = framework?.root ?? process.cwd()
    this.developing = framework?.developing ?? false
    this.nameOf = framework?.nameOf
  }

  get options(): ResolvedOptions {
    return (this.resolved ??= resolveOptions(this.inline, {
      config: configFor(this.root),
      root: this.root,
      scope: 'directive',
    }))
  }

  /** Reads the options for a project, and throws if they are wrong. */
  configure(root: string, developing: boolean): ResolvedOptions {
    if (!this.framework) Object.assign(this, { root, developing, resolved: undefined })
    return this.options
  }

  /** A new build gives its warnings again. A framework's client and server builds are one to the user. */
  startBuild(): void {
    if (!this.framework) this.warned.clear()
    this.resolved?.project.invalidate()
  }

  /** Notes an edit, and gives the SFCs whose checks read that file: through `src`, or in the project's index. */
  dependentsOf(path: string): string[] {
    const { project } = this.options
    const isIndexed = project.paths.has(resolve(path))
    project.invalidate()
    if (isIndexed) return [...this.warned.keys()].filter(other => other !== toPosix(path))
    return [...this.externals]
      .filter(([, paths]) => paths.includes(toPosix(path)))
      .map(([owner]) => owner)
  }

  rewrites(id: string): boolean {
    const { path, note, isAsset } = parseRequest(id)
    return !isAsset && !id.startsWith('\0') && (!!note || this.options.includes(path))
  }

  links(id: string): boolean {
    const { path, block } = parseRequest(id)
    return SETTINGS_FILE.test(path) || (block ? block !== 'style' : this.rewrites(id))
  }

  /** Checks an SFC. Its warnings are given once for each version of it and of the files that it reads. */
  async check(
    file: SourceFile,
    resolveSource?: ReadHooks['resolve'],
  ): Promise<Report & { component?: Component }> {
    const { component, problems } = await analyse(file, this.options, {
      nameOf: this.nameOf,
      resolve: resolveSource,
    })
    const externals = component?.externals ?? []
    const key = toPosix(file.path)
    if (externals.length)
      this.externals.set(
        key,
        externals.map(({ path }) => toPosix(path)),
      )
    else this.externals.delete(key)

    const diagnostics = problems.map(toDiagnostic)
    const of = (severity: Diagnostic['severity']): Diagnostic[] =>
      diagnostics.filter(item => item.severity === severity)
    const warnings = of('warn').map(item => toLog([item], this.root))
    const version = warnings.length
      ? hash(file.text, ...externals.map(({ text }) => text), ...warnings.map(log => log.message))
      : ''
    const isNew = this.warned.get(key) !== version
    this.warned.set(key, version)
    return {
      component,
      warnings: isNew ? warnings : [],
      error: of('error').length ? toLog(of('error'), this.root) : undefined,
    }
  }

  async rewrite(code: string, id: string, host: Bundler): Promise<Output | undefined> {
    const { path, block, note } = parseRequest(id)
    const file = new SourceFile(path, code)
    if (note && (note.external || !host.sectionsHoldSfc)) return this.rewriteTemplate(file, note)
    if (block && !host.sectionsHoldSfc) return undefined

    let component: Component | undefined
    if (block)
      component = (await analyse(file, { ...this.options, rules: [] }, { nameOf: this.nameOf }))
        .component
    else {
      const report = await this.check(file, host.resolve)
      component = report.component
      if (component)
        for (const path of [
          ...component.externals.map(external => external.path),
          ...this.options.project.paths,
        ])
          host.watch(path)
      report.warnings.forEach(host.warn)
      if (report.error) host.error(report.error)
      this.planStamp(file, component)
    }

    const output = rewriteComponent(file, component, this.options)
    const template = component?.templateSection
    if (
      component &&
      template &&
      (template.external || (template.lang !== 'html' && component.directives.length))
    ) {
      const { lang, external, attributeOffset } = template
      output.appendLeft(
        attributeOffset,
        noteAttribute({ ...summarize(component, this.options), lang, external }),
      )
    }
    const result = this.finish(output, path)
    if (result && component?.typescript && !this.developing && !this.skipsMaps)
      this.maps.set(path, result.map)
    else this.maps.delete(path)
    return result
  }

  /**
   * Rewrites a template on its own: a `<template src>`, or Pug that Vite's Vue plugin read from the disk after an edit.
   * Its problems are reported with its SFC.
   */
  private async rewriteTemplate(file: SourceFile, note: TemplateNote): Promise<Output | undefined> {
    if (!file.text.includes(this.options.directiveName)) return undefined
    const template = await readTemplate(file.range(0, file.text.length), note.lang)
    const output = new MagicString(file.text)
    rewriteDirectives(
      output,
      readDirectives(template, this.options, !!note.typescript).directives,
      note,
      this.options,
    )
    return this.finish(output, file.path)
  }

  private finish(output: MagicString, path: string): Output | undefined {
    if (!output.hasChanged()) return undefined
    return this.skipsMaps
      ? { code: output.toString(), map: new MagicString('').generateMap() }
      : finish(output, path)
  }

  private planStamp(file: SourceFile, component: Component | undefined): void {
    const block = blockToStamp(file, component, this.options, this.nameOf?.(file.path))
    const method = this.developing ? expectedMethod(file, component, this.options) : undefined
    if (block || method) this.stamps.set(toPosix(file.path), { block, method })
    else this.stamps.delete(toPosix(file.path))
  }

  link(code: string, id: string): Output | undefined {
    const { path, isMain } = parseRequest(id)
    const isSettings = SETTINGS_FILE.test(path)
    const stamp = isMain ? this.stamps.get(toPosix(path)) : undefined
    if (!isSettings && !stamp && !code.includes(HELPER_PREFIX)) return undefined
    const output = new MagicString(code)
    if (isSettings)
      output.replace(/typeof __VUE_BEM_SETTINGS__[^;\n]*/, () =>
        JSON.stringify(changedSettings(this.options.settings)),
      )
    else linkHelpers(output, this.runtime, this.options.settings)
    if (stamp) applyStamp(output, stamp)
    return this.finish(output, id)
  }
}
