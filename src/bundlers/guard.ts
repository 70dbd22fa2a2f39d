// A directive that reaches Vue's compiler adds no class, and a production build does not warn of
// it. So the second pass searches the compiled code for directives that were left in.
import { blockDirectiveName } from '../component/template/directive'
import { matcher } from '../options/filter'
import { registersLocally, registrationsFor } from '../project/own-directive'
import { isInstalled } from '../project/sheets/sheet'
import { savedFileAt } from '../source/disk'
import { misuse, MISUSE_RULE, toDiagnostic, type Problem } from '../source/problem'
import { SourceFile, type Range } from '../source/source-file'
import { escapeRegExp, toPosix } from '../source/text'
import type { BuildConfig } from './config'
import { toLog, type Log } from './format'
import type { Pipeline } from './pipeline'
import { parseRequest, type ModuleRequest } from './request'
import { takeNewWarnings } from './warnings'

/** The files that a Vue plugin may compile, whatever `include` says. */
const VUE_SOURCE = /\.(?:\w*vue|md|mdx|markdown|[jt]sx)$/i
const NEVER_COMPILED_BY_VUE = /^\0|\.(?:[cm]?[jt]s|json|css|s[ac]ss|less|styl)(?:$|\?)/
const MARKDOWN = /\.(?:md|mdx|markdown)$/i
const JSX = /\.[jt]sx$/i
/** The `@acme/kit` of `node_modules/@acme/kit/Card.vue`. */
const PACKAGE_NAME = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/

const VUE_PREFIX = 'v-'

export function shouldGuard(id: string): boolean {
  const { path, isAsset } = parseRequest(id)
  return !isAsset && VUE_SOURCE.test(path)
}

/** A Vue plugin can be told to compile files of any extension. */
export function isOfUnknownKind(id: string): boolean {
  return !NEVER_COMPILED_BY_VUE.test(id) && !parseRequest(id).isAsset
}

/** Records whether a check reported a wrong directive. `files` are the SFC and its `src` files. */
export function recordMisuses(pipeline: Pipeline, files: SourceFile[], problems: Problem[]): void {
  const { misused } = pipeline
  const hasMisuse = problems.some(({ rule }) => rule === MISUSE_RULE)
  for (const { path } of files) {
    if (hasMisuse) misused.add(toPosix(path))
    else misused.delete(toPosix(path))
  }
}

/** Whether compiled code looks the directive up at run time. */
function resolvesDirective(code: string, directiveName: string): boolean {
  if (!code.includes('resolveDirective') && !code.includes('rawName')) return false
  if (!directiveName.startsWith(VUE_PREFIX)) return false
  const name = escapeRegExp(directiveName.slice(VUE_PREFIX.length))
  // Also in Vapor, SSR and JSX. As CommonJS, it is `(0, vue_1.resolveDirective)("bem")`.
  const inVue3 = `(?:\\b_resolveDirective\\d*|\\.resolveDirective\\))\\(["']${name}["']\\)`
  const inVue2 = `\\brawName: ?["']${VUE_PREFIX}${name}[:."']`
  return new RegExp(`${inVue3}|${inVue2}`).test(code)
}

/** The warning for a compiled module that still has our directive. It is returned only once. */
export function guard(pipeline: Pipeline, code: string, id: string): Log | undefined {
  const { config, misused, warned } = pipeline
  const names = [config.options.directiveName, blockDirectiveName(config.options.directiveName)]
  const directiveName = names.find(name => resolvesDirective(code, name))
  if (!directiveName) return undefined
  const request = parseRequest(id)
  if (misused.has(toPosix(request.path))) return undefined

  // A virtual module has no file.
  const file = savedFileAt(request.path) ?? new SourceFile(request.path, '')
  const isOurs = !!request.note || config.options.includes(request.path)
  if (!isOurs && isAnotherDirective(pipeline, file, directiveName)) return undefined

  const cause = isOurs ? OUT_OF_SIGHT : whyLeftOut(config, request)
  const message = `${directiveName} was not compiled here, so it gives no class. ${cause}`
  const problem: Problem = { ...misuse(firstUse(file, directiveName), message), severity: 'warn' }
  // Use a separate key, so that this does not replace the recorded warnings of the file's checks.
  const remembered = new SourceFile(`${file.path}?guard`, file.text)
  const [unseen] = takeNewWarnings(warned, remembered, [], [problem])
  return unseen && toLog([toDiagnostic(unseen)], config.root)
}

/** The first use of the directive as an attribute, or else the start of the file. */
function firstUse(file: SourceFile, directiveName: string): Range {
  const attribute = `(?<=[\\s(,])${escapeRegExp(directiveName)}(?![\\w-])`
  const inTag = file.text.search(new RegExp(`${attribute}(?<=<\\w[^<>]*)`))
  const start = inTag >= 0 ? inTag : file.text.search(new RegExp(attribute))
  return start >= 0 ? file.range(start, start + directiveName.length) : file.range(0, 0)
}

function isExcluded({ options, root }: BuildConfig, path: string): boolean {
  return matcher(options.merged.exclude ?? [], [root, options.root])(path)
}

/** Whether a file that we skip may use another run-time directive with the same name. */
function isAnotherDirective(
  { config }: Pipeline,
  file: SourceFile,
  directiveName: string,
): boolean {
  const name = directiveName.slice(VUE_PREFIX.length)
  if (registersLocally(file.text, name)) return true

  // A `<template src>` does not tell us its component, which may be the excluded file.
  const mayBeExcluded = VUE_SOURCE.test(file.path)
    ? isExcluded(config, file.path)
    : !!config.options.merged.exclude
  // A Vue plugin may register any directive. If the project installs a plugin, trust `exclude`.
  return registrationsFor(config.view(), file.path, config.root, name).some(
    ({ isRegistered, installsPlugins }) => isRegistered || (installsPlugins && mayBeExcluded),
  )
}

const OUT_OF_SIGHT =
  'It comes from outside the template, as from an included file, or another plugin wrote it ' +
  'or compiled the file first. Write it in the template itself, or use useBem().'

function whyLeftOut(config: BuildConfig, { path, section }: ModuleRequest): string {
  if (JSX.test(path)) return 'The directive is for templates. In JSX, use useBem().'
  if (isExcluded(config, path)) {
    return 'The "exclude" option leaves this file out, and nothing registers such a directive.'
  }
  if (MARKDOWN.test(path)) {
    return (
      'Markdown is only read in Vite, from the .md files that "include" covers. ' +
      'Otherwise, move the markup to a component.'
    )
  }
  if (section === 'template' && !VUE_SOURCE.test(path)) {
    return 'The plugin did not see the component of this template. Add that to "include".'
  }

  const otherwise = 'If it means another directive of that name, add it to "exclude".'
  if (isInstalled(path, config.root)) {
    const [, name] = PACKAGE_NAME.exec(toPosix(path)) ?? []
    const pattern = `**/node_modules/${name}/**/*.vue`
    return (
      'Files in node_modules are left out. ' +
      `List "${pattern}" in "include", beside your own files. ${otherwise}`
    )
  }
  const option = config.options.merged.transformInclude ? 'transformInclude' : 'include'
  return `The "${option}" option does not cover this file. Add it there. ${otherwise}`
}
