import { dirname, extname, resolve } from 'node:path'
import type { ElementNode } from '@vue/compiler-dom'
import { refusal } from '../../source/limits'
import type { Problem } from '../../source/problem'
import { type Range, readSourceFile, type SourceFile, textOf } from '../../source/source-file'
import type { StyleSource } from '../../source/style-source'
import { type BlockName, nameFromPath, readBlockName } from '../script/block-name'
import { readScript, type Script, type ScriptSection } from '../script/script'
import { type Directive, readDirectives } from '../template/directive'
import { parseMarkup, readHtml, toTemplate } from '../template/html'
import type { Comment, Template } from '../template/template'
import { NodeTypes } from '../template/vue-compiler'
import type { ComponentSettings } from './settings'

export interface TemplateSection {
  /** Where an attribute can be added to the `<template>` tag. */
  attributeOffset: number
  lang: string
  external: boolean
  /** Vue 2's `<template functional>`. */
  functional: boolean
}

/** One parse of an SFC. */
export interface Component {
  file: SourceFile
  templateSection?: TemplateSection
  template: Template
  directives: Directive[]
  typescript: boolean
  /** Parsed when first read. */
  readonly script: Script
  readonly block: BlockName
  styles: StyleSource[]
  /** A `<style src>` could not be read. */
  missesStyles: boolean
  /** The comments between the blocks. */
  comments: Comment[]
  /** The files that `src` attributes led to. */
  externals: SourceFile[]
  problems: Problem[]
}

/** What the surroundings know better than the file does. */
export interface ReadHooks {
  /** Names an unnamed component, in place of its file. */
  nameOf?: (path: string) => string | undefined
  /** Something that we cannot ask may name an unnamed component. */
  mayRename?: boolean
  /** Finds the file of a `src` that is not a relative path. */
  resolve?: (source: string, importer: string) => Promise<string | undefined>
  /** Reads a file, in place of the disk. */
  read?: (path: string) => SourceFile | undefined
}

const unknownTemplate = (): Template => ({
  elements: [],
  comments: [],
  problems: [],
  incomplete: true,
})

export async function readTemplate(range: Range, lang: string): Promise<Template> {
  if (lang === 'html') return readHtml(range)
  return lang === 'pug' || lang === 'jade'
    ? (await import('../template/pug')).readPug(range)
    : unknownTemplate()
}

async function readExternal(
  source: string,
  importer: string,
  hooks: ReadHooks,
): Promise<SourceFile | undefined> {
  try {
    const path =
      (!source.startsWith('.') && (await hooks.resolve?.(source, importer))) ||
      resolve(dirname(importer), source)
    return hooks.read?.(path) ?? readSourceFile(path)
  } catch {
    // The bundler reports a missing file, and an alias is no mistake.
    return undefined
  }
}

function attributesOf(node: ElementNode): Record<string, string | undefined> {
  return Object.fromEntries(
    node.props.flatMap(prop =>
      prop.type === NodeTypes.ATTRIBUTE ? [[prop.name, prop.value?.content ?? '']] : [],
    ),
  )
}

export async function readComponent(
  file: SourceFile,
  options: ComponentSettings,
  hooks: ReadHooks = {},
): Promise<Component> {
  const whole = file.range(0, file.text.length)
  const markup = parseMarkup(whole, 'sfc')
  const scripts: ScriptSection[] = []
  const fileName = hooks.nameOf?.(file.path) ?? nameFromPath(file.path)
  let script: Script | undefined
  let block: BlockName | undefined
  /** Plugins turn `<script setup name="…">` into an option. */
  let namedByAttribute = false
  const component: Component = {
    file,
    template: unknownTemplate(),
    directives: [],
    typescript: false,
    get script() {
      return (script ??= readScript(scripts))
    },
    get block() {
      block ??= namedByAttribute
        ? { settled: false, named: false }
        : readBlockName(this.script, fileName, options.settings)
      return hooks.mayRename && !block.named ? { ...block, settled: false } : block
    },
    styles: [],
    missesStyles: false,
    comments: [],
    externals: [],
    problems: [...markup.problems],
  }

  const follow = async (source: string): Promise<Range | undefined> => {
    const external = await readExternal(source, file.path, hooks)
    if (!external) return undefined
    component.externals.push(external)
    const problem = refusal(external)
    if (!problem) return external.range(0, external.text.length)
    component.problems.push(problem)
  }

  for (const node of markup.nodes) {
    if (node.type === NodeTypes.COMMENT)
      component.comments.push({
        text: node.content,
        range: file.range(node.loc.start.offset, node.loc.end.offset),
      })
    if (node.type !== NodeTypes.ELEMENT || !node.innerLoc) continue
    const { src, lang, ...attributes } = attributesOf(node)
    const inner = file.range(
      node.innerLoc.start.offset,
      Math.max(node.innerLoc.start.offset, node.innerLoc.end.offset),
    )
    // uni-app's `<script module>` is code for the view layer, and no part of the component.
    if (node.tag === 'script' && !('module' in attributes)) {
      scripts.push({
        code: textOf(inner),
        lang: lang || 'js',
        setup: 'setup' in attributes,
        external: !!src,
      })
      component.typescript ||= /^m?tsx?$/.test(lang || extname(src ?? '').slice(1))
      namedByAttribute ||= 'name' in attributes
    } else if (node.tag === 'style') {
      const range = src ? await follow(src) : inner
      if (range)
        component.styles.push({
          range,
          lang: lang || extname(src ?? '').slice(1) || 'css',
          scoped: 'scoped' in attributes,
          module: 'module' in attributes,
        })
      else component.missesStyles = true
    } else if (node.tag === 'template' && !component.templateSection) {
      const language = lang || (src?.endsWith('.pug') ? 'pug' : 'html')
      component.templateSection = {
        attributeOffset: node.loc.start.offset + '<template'.length,
        lang: language,
        external: !!src,
        functional: 'functional' in attributes,
      }
      const range = src ? await follow(src) : inner
      if (!src && language === 'html')
        component.template = toTemplate({ nodes: node.children, problems: [] }, whole)
      else if (range) component.template = await readTemplate(range, language)
    }
  }

  const { directives, problems } = readDirectives(component.template, options, component.typescript)
  component.directives = directives
  component.template.incomplete ||= markup.problems.length > 0 || problems.length > 0
  component.problems.push(...component.template.problems, ...problems)
  return component
}
