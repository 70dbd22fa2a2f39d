import { extname, resolve } from 'node:path'
import postcss, { type Document, type Root, type Syntax } from 'postcss'
import type { PostcssResult } from 'stylelint'
import { isStylesheet } from '../core/analyse'
import { SourceFile } from '../source/source-file'

const syntaxOf = ({ opts }: PostcssResult): Syntax | undefined => opts.syntax as Syntax | undefined

const rootsOf = (top: Root | Document): Root[] => (top.type === 'document' ? top.nodes : [top])

export const firstRoot = (result: PostcssResult): Root => rootsOf(result.root)[0]

/** The path by whose extension the source is read. Absent for a host language other than Vue's, such as Markdown. */
function pathOf(result: PostcssResult): string | undefined {
  const path = result.opts.from ?? result.root.source?.input.file
  if ((result.root as Root | Document).type === 'document')
    return !path ? resolve('Stdin.vue') : extname(path) === '.vue' ? path : undefined
  const language =
    /scss|sass|less|styl/.exec(String(result.stylelint.config?.customSyntax))?.[0] ?? 'css'
  return path && isStylesheet(path) ? path : resolve(`${path ?? 'stdin'}.${language}`)
}

/** The whole file that Stylelint is linting, the template of an SFC included, with the fixes made so far. */
export function currentFile(result: PostcssResult): SourceFile | undefined {
  const path = pathOf(result)
  const { root, stylelint } = result
  return path === undefined
    ? undefined
    : new SourceFile(
        path,
        stylelint.config?.fix || !root.source
          ? root.toString(syntaxOf(result))
          : root.source.input.css,
      )
}

/** Our fixes are edits to text, and Stylelint writes its tree, so the tree is read again from the fixed text. */
export function replaceContent(result: PostcssResult, { path, text }: SourceFile): void {
  const fresh = rootsOf(
    (syntaxOf(result)?.parse ?? postcss.parse)(text, { from: path }) as Root | Document,
  )
  for (const [index, root] of rootsOf(result.root).entries()) {
    const { nodes, raws } = fresh[index]
    for (const node of nodes) node.parent = root
    Object.assign(root, { nodes, raws })
  }
}
