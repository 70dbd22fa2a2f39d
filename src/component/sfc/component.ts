import { extname } from 'node:path'
import { refusal } from '../../source/limits'
import { misuse, type Problem } from '../../source/problem'
import type { Range, SourceFile } from '../../source/source-file'
import type { StyleSource } from '../../source/style-source'
import { nameFromPath, type BlockName } from '../script/block-name'
import { isTypeScript } from '../script/parse'
import type { Script } from '../script/script'
import { blockDirectiveName, type Directive } from '../template/directive'
import { toTemplate } from '../template/html'
import { readIncluded } from '../template/pug-includes'
import { readDirectives } from '../template/read-directives'
import { readTemplate } from '../template/read-template'
import { rootlessProblems } from '../template/rootless'
import { unknownTemplate, type Comment, type Template } from '../template/template'
import { readExternal, type FileHooks } from './externals'
import { LazyScript, type DefaultName } from './lazy-script'
import { splitSfc, type Section, type Sections } from './sections'
import type { CompilerOptions, ComponentSettings } from './settings'

export interface TemplateSection {
  /** Where an attribute can be added to the `<template>` tag. */
  attributeOffset: number
  /** Where the section's content ends, in the SFC. */
  contentEnd: number
  lang: string
  external: boolean
  /** Vue 2's `<template functional>`. */
  functional: boolean
  /** The template or a script has the `vapor` attribute. */
  vapor: boolean
}

/** One parse of an SFC. */
export interface Component {
  file: SourceFile
  templateSection?: TemplateSection
  template: Template
  directives: Directive[]
  /** The template's expressions may have types. */
  typescript: boolean
  /** `<script>` and then `<script setup>`. If all parse, `script.programs` has the same order. */
  scriptSections: Section[]
  /** The file that `script` was read from, where `withScriptFile` has followed a `src`. */
  scriptFile?: SourceFile
  /** Parsed on first use. `script` and `block` are getters, so `{ ...component }` leaves them out. */
  readonly script: Script
  readonly block: BlockName
  styles: StyleSource[]
  /** The file of a `<style src>` could not be read, or was refused for its size or encoding. */
  missesStyles: boolean
  /** The content of each custom section, such as `<i18n>`. */
  customSections: Range[]
  /** The comments between the sections. */
  comments: Comment[]
  /**
   * The files that `src` and Pug's `include` lead to. A check adds the component's own imported
   * sheets.
   */
  externals: SourceFile[]
  problems: Problem[]
}

/** What the caller knows better than the file does, such as the name that Nuxt gives it. */
export interface ReadHooks extends FileHooks {
  /** The name of an unnamed component, such as Nuxt's `BaseCard` for `components/base/Card.vue`. */
  name?: string
  /** The host may give it another name that we cannot know, as a hook of Nuxt may. */
  mayRename?: boolean
}

/** The text of each section that could be read, and what reading the `src` files gave. */
interface Contents {
  bySection: Map<Section, Range>
  externals: SourceFile[]
  problems: Problem[]
}

async function readContents({ template, styles }: Sections, hooks: ReadHooks): Promise<Contents> {
  const contents: Contents = { bySection: new Map(), externals: [], problems: [] }
  const sections = template ? [template, ...styles] : styles
  for (const section of sections.toSorted((a, b) => a.content.start - b.content.start)) {
    if (!section.src) {
      contents.bySection.set(section, section.content)
      continue
    }
    const external = await readExternal(section.src, section.content.file.path, hooks)
    if (!external) continue
    contents.externals.push(external)

    const problem = refusal(external)
    if (problem) contents.problems.push(problem)
    else contents.bySection.set(section, external.range(0, external.text.length))
  }
  return contents
}

/** The `lang` attribute, or else the extension of the `src`. */
const languageOf = ({ lang, src = '' }: Section): string => lang || extname(src).slice(1)

function toTemplateSection(
  section: NonNullable<Sections['template']>,
  scripts: Section[],
): TemplateSection {
  const { tagStart, lang, src, attributes } = section
  return {
    attributeOffset: tagStart + '<template'.length,
    contentEnd: section.content.end,
    lang: lang || (src?.endsWith('.pug') ? 'pug' : 'html'),
    external: !!src,
    functional: !!attributes.functional,
    vapor: [section, ...scripts].some(({ attributes }) => attributes.vapor),
  }
}

async function templateOf(
  { template, scripts }: Sections,
  contents: Contents,
  compiler: CompilerOptions,
): Promise<Template> {
  const content = template && contents.bySection.get(template)
  if (!content) return unknownTemplate()
  const { lang, external } = toTemplateSection(template, scripts)
  if (external || lang !== 'html') return readTemplate(content, lang, compiler)
  // Splitting the SFC has parsed its own HTML already.
  return toTemplate(template.nodes, content.file.range(0, content.file.text.length))
}

function stylesOf({ styles }: Sections, contents: Contents): StyleSource[] {
  return styles.flatMap(section => {
    const range = contents.bySection.get(section)
    if (!range) return []
    const { scoped, module } = section.attributes
    return { range, lang: languageOf(section) || 'css', scoped: !!scoped, module: !!module }
  })
}

/** Vue drops the attributes of the SFC's own `<template>`, so the block would be lost in silence. */
function onTemplateSection(
  { template }: Sections,
  { directiveName }: ComponentSettings,
): Problem[] {
  if (!template) return []

  const name = blockDirectiveName(directiveName)
  const { file, start: contentStart } = template.content
  const at = file.text.slice(template.tagStart, contentStart).indexOf(` ${name}`)
  if (at < 0) return []

  const start = template.tagStart + at + 1
  const message = `${name} cannot be on the component's own <template>. Move it to the root element.`
  return [misuse(file.range(start, start + name.length), message)]
}

export function hasScriptSrc({ scriptSections }: Component): boolean {
  return scriptSections.some(({ src }) => src)
}

export function defaultNameOf({ path }: SourceFile, hooks: ReadHooks): DefaultName {
  return { name: hooks.name ?? nameFromPath(path), mayChange: hooks.mayRename }
}

export async function readComponent(
  file: SourceFile,
  options: ComponentSettings,
  hooks: ReadHooks,
): Promise<Component> {
  const { compilerOptions } = options
  const sections = splitSfc(file, compilerOptions)
  const contents = await readContents(sections, hooks)
  const typescript =
    sections.scripts.map(languageOf).some(isTypeScript) ||
    !!compilerOptions.expressionPlugins?.flat().includes('typescript')
  const styles = stylesOf(sections, contents)

  const template = await templateOf(sections, contents, compilerOptions)
  const { directives, problems } = readDirectives(template, options, typescript)
  template.incomplete ||= sections.problems.length > 0 || problems.length > 0

  const included = await readIncluded(template, options, hooks.read)

  const lazyScript = new LazyScript(sections, defaultNameOf(file, hooks), options.settings)
  return Object.assign(lazyScript, {
    file,
    templateSection: sections.template && toTemplateSection(sections.template, sections.scripts),
    template,
    directives,
    typescript,
    scriptSections: sections.scripts,
    styles,
    missesStyles: styles.length < sections.styles.length,
    customSections: sections.others,
    comments: sections.comments,
    externals: [...contents.externals, ...included.files],
    problems: [
      ...sections.problems,
      ...contents.problems,
      ...template.problems,
      ...problems,
      ...included.problems,
      ...onTemplateSection(sections, options),
      ...rootlessProblems(directives, options.directiveName),
    ],
  })
}
