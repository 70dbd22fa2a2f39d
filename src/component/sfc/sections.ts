import type { CompilerError, ParserOptions, RootNode, TemplateChildNode } from '@vue/compiler-dom'
import type * as SfcCompiler from '@vue/compiler-sfc'
import type { Problem } from '../../source/problem'
import { lazy } from '../../source/require'
import type { Range, SourceFile } from '../../source/source-file'
import { crashProblem, guardedOptions, markupProblems } from '../template/parser-guards'
import type { Comment } from '../template/template'
import { NodeTypes, parse as parseMarkup } from '../template/vue-compiler'
import type { CompilerOptions } from './settings'

const sfcCompiler: () => typeof SfcCompiler = lazy(() => require('@vue/compiler-sfc'))

/** A `<template>`, `<script>` or `<style>` of an SFC. */
export interface Section {
  /** The text between its opening and closing tags. */
  content: Range
  lang?: string
  src?: string
  /** An attribute with no value is `true`. */
  attributes: Record<string, string | true | undefined>
}

export interface Sections {
  template?: Section & {
    /** The offset of `<template`. */
    tagStart: number
    /** Vue's syntax tree of the content. Empty unless the content is HTML. */
    nodes: TemplateChildNode[]
  }
  scripts: Section[]
  /**
   * Some code is missing from `scripts`. It is a script that Vue rejects, such as a second
   * `<script setup>`, or the `<setup>` section of Vue Macros.
   */
  missesScripts: boolean
  styles: Section[]
  /** The content of each other section, such as `<i18n>`. */
  others: Range[]
  /** The comments between the sections. */
  comments: Comment[]
  problems: Problem[]
}

const hasTag = (node: TemplateChildNode, tag: string): boolean =>
  node.type === NodeTypes.ELEMENT && node.tag === tag

/** uni-app's `<script module>` is code for the view layer, and no part of the component. */
function isViewScript(node: TemplateChildNode): boolean {
  if (node.type !== NodeTypes.ELEMENT || node.tag !== 'script') return false
  return node.props.some(({ type, name }) => type === NodeTypes.ATTRIBUTE && name === 'module')
}

/**
 * Vue caches its last 500 results. Ours would use memory there, and push out those that Vue's own
 * plugin needs. The newest entry comes first, so this loop is short.
 */
function dropFromCache(result: SfcCompiler.SFCParseResult): void {
  const { parseCache } = sfcCompiler()
  for (const [key, cached] of parseCache.entries()) {
    if (cached !== result) continue
    parseCache.delete(key)
    return
  }
}

/**
 * Calls Vue's `parse`, and also keeps the top-level nodes that it reads. Its descriptor has neither
 * the comments between the sections nor the position of their tags.
 */
function parseSfc(
  whole: Range,
  compiler: CompilerOptions,
): SfcCompiler.SFCParseResult & { topNodes: TemplateChildNode[] } {
  let topNodes: TemplateChildNode[] = []
  const parseAndKeep = (source: string, options: ParserOptions): RootNode => {
    const root = parseMarkup(source, options)
    topNodes = root.children.filter(node => !isViewScript(node))
    return { ...root, children: topNodes }
  }

  const result = sfcCompiler().parse(whole.file.text, {
    // Source maps and the trees of all expressions would take 25 times as long as the rest.
    sourceMap: false,
    templateParseOptions: { ...guardedOptions(whole, 0, compiler), prefixIdentifiers: false },
    ignoreEmpty: false,
    compiler: { parse: parseAndKeep } as SfcCompiler.TemplateCompiler,
  })
  dropFromCache(result)
  return { ...result, topNodes }
}

/**
 * Only syntax errors have a code. The others are Vue 3's rules for an SFC, which Vue 2 does not
 * share: it allows `<template functional>`. The project's own compiler reports those.
 */
const isMarkupError = (error: CompilerError | SyntaxError): error is CompilerError =>
  'code' in error

function toSection({ loc, lang, src, attrs }: SfcCompiler.SFCBlock, file: SourceFile): Section {
  // The content of a self-closing tag ends before it starts.
  const end = Math.max(loc.start.offset, loc.end.offset)
  return { content: file.range(loc.start.offset, end), lang, src, attributes: attrs }
}

function commentsAmong(nodes: TemplateChildNode[], file: SourceFile): Comment[] {
  return nodes
    .filter(node => node.type === NodeTypes.COMMENT)
    .map(({ content, loc }) => ({
      text: content,
      range: file.range(loc.start.offset, loc.end.offset),
    }))
}

export function splitSfc(file: SourceFile, compiler: CompilerOptions = {}): Sections {
  const whole = file.range(0, file.text.length)
  let parsed: ReturnType<typeof parseSfc>
  try {
    parsed = parseSfc(whole, compiler)
  } catch (error) {
    const problems = [crashProblem(error, whole)]
    return { scripts: [], missesScripts: false, styles: [], others: [], comments: [], problems }
  }

  const { descriptor, errors, topNodes } = parsed
  const scripts = [descriptor.script, descriptor.scriptSetup].filter(script => script !== null)
  const scriptTags = topNodes.filter(node => hasTag(node, 'script') || hasTag(node, 'setup'))
  const sections: Sections = {
    scripts: scripts.map(script => toSection(script, file)),
    missesScripts: scriptTags.length > scripts.length,
    styles: descriptor.styles.map(style => toSection(style, file)),
    others: descriptor.customBlocks.map(block => toSection(block, file).content),
    comments: commentsAmong(topNodes, file),
    problems: markupProblems(errors.filter(isMarkupError), whole),
  }
  if (descriptor.template) {
    sections.template = {
      ...toSection(descriptor.template, file),
      tagStart: topNodes.find(node => hasTag(node, 'template'))!.loc.start.offset,
      nodes: descriptor.template.ast?.children ?? [],
    }
  }
  return sections
}
