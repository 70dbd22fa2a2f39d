import { extname, resolve } from 'node:path'
import postcss, { type Document, type Root, type Syntax } from 'postcss'
import type { PostcssResult } from 'stylelint'
import { SourceFile } from '../source/source-file'
import { isStylesheet } from '../workspace/file-kinds'
import { originalLines, type ToOriginalLine } from './disabled-lines'

/** The language in the name of a custom syntax, such as `postcss-scss`. */
const SYNTAX_LANGUAGE = /scss|sass|less|styl/

/** postcss-html reads a file as a document, with one root for each style in it. */
type PostcssTree = Root | Document

const syntaxOf = ({ opts }: PostcssResult): Syntax | undefined => opts.syntax as Syntax | undefined

const rootsOf = (tree: PostcssTree): Root[] => (tree.type === 'document' ? tree.nodes : [tree])

/** Absent for a document that is not an SFC, such as Markdown. */
function sfcPath(path: string | undefined): string | undefined {
  if (!path) return resolve('Stdin.vue')
  return extname(path) === '.vue' ? path : undefined
}

function stylesheetPath(path: string | undefined, customSyntax: unknown): string {
  if (path && isStylesheet(path)) return path
  const extension = SYNTAX_LANGUAGE.exec(String(customSyntax))?.[0] ?? 'css'
  return resolve(`${path ?? 'stdin'}.${extension}`)
}

/** A path whose extension gives the language. For stdin or another extension, one is invented. */
function pathOf({ opts, root, stylelint }: PostcssResult): string | undefined {
  const path = opts.from ?? root.source?.input.file
  if ((root as PostcssTree).type === 'document') return sfcPath(path)
  return stylesheetPath(path, stylelint.config?.customSyntax)
}

function currentText(result: PostcssResult): string {
  const { root, stylelint } = result
  // Fixes change the tree, and leave the input as it was.
  if (stylelint.config?.fix || !root.source) return root.toString(syntaxOf(result))
  return root.source.input.css
}

/**
 * The whole file that Stylelint is linting, the template of an SFC included, with the fixes made so
 * far. Absent for a kind of file that we do not check.
 */
export function currentFile(result: PostcssResult): SourceFile | undefined {
  const path = pathOf(result)
  return path === undefined ? undefined : new SourceFile(path, currentText(result))
}

/** Restores the original line numbers, so that disable comments still work for later rules. */
function restoreLines(root: Root, toOriginalLine: ToOriginalLine): void {
  root.walk(({ source }) => {
    if (source?.start) source.start = { ...source.start, line: toOriginalLine(source.start.line) }
    if (source?.end) source.end = { ...source.end, line: toOriginalLine(source.end.line) }
  })
}

/** Our fixes edit text, but Stylelint saves its tree. So parse the fixed text into that tree. */
export function replaceContent(result: PostcssResult, fixed: SourceFile): void {
  const { path, text } = fixed
  const toOriginalLine = originalLines(fixed, result)
  const parse = syntaxOf(result)?.parse ?? postcss.parse
  const fixedRoots = rootsOf(parse(text, { from: path }) as PostcssTree)
  for (const [index, root] of rootsOf(result.root).entries()) {
    const { nodes, raws } = fixedRoots[index]
    for (const node of nodes) node.parent = root
    Object.assign(root, { nodes, raws })
    restoreLines(root, toOriginalLine)
  }
}
