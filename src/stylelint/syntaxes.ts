// The custom syntaxes of our Stylelint config. An optional peer is loaded when a file needs it.
import postcss, { type Document, type Parser, type Root, type Syntax } from 'postcss'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import { loadOptionalParser } from '../stylesheet/syntaxes/optional-parser'

type ParseOptions = Parameters<Parser>[1]
type FullSyntax = Required<Syntax>

function loadPeer<T>(name: string, version: string, options: ParseOptions): T {
  const path = options?.from ?? 'stdin'
  try {
    return loadOptionalParser<T>(name, version, path)
  } catch (error) {
    // Stylelint reports this kind of error for the one file, and goes on.
    const message = `The file is not checked: ${messageOf(error)}`
    throw new postcss.CssSyntaxError(message, 1, 1, undefined, path)
  }
}

function lazySyntax(loadSyntax: (options: ParseOptions) => FullSyntax): FullSyntax {
  let syntax: FullSyntax
  return {
    parse(source, options) {
      syntax ??= loadSyntax(options)
      return syntax.parse(source, options)
    },
    stringify: (node, builder) => syntax.stringify(node, builder),
  }
}

/**
 * An empty style, in which Stylelint's own rules find nothing. postcss-html prints the file's text
 * from its `raws`. It contains the file's last character, so that `no-empty-source` stays quiet.
 */
function standInStyle(text: string): Root {
  const last = text.trimEnd().length - 1
  const after = text.slice(last)
  const start = { line: 1, column: 1, offset: 0 }
  return postcss.root({
    raws: { codeBefore: text.slice(0, last), after },
    source: { input: new postcss.Input(after), start },
  })
}

/**
 * Stylelint calls a rule once for each style that postcss-html reads. So add an empty style if
 * there is none, as when all styles are in indented Sass or in other files.
 */
function withStandInStyle(html: FullSyntax): FullSyntax {
  return {
    parse(source, options) {
      const text = String(source)
      const document = html.parse(text, options) as Document
      if (!document.nodes.length && text.trim()) document.nodes.push(standInStyle(text))
      return document
    },
    stringify: html.stringify,
  }
}

export const scss: FullSyntax = lazySyntax(() => load('postcss-scss'))
export const less: FullSyntax = lazySyntax(options => loadPeer('postcss-less', '6', options))
export const stylus: FullSyntax = lazySyntax(options => loadPeer('postcss-styl', '0.12', options))

export const sfc: FullSyntax = lazySyntax(options => {
  const createHtmlSyntax = loadPeer<(languages: object) => FullSyntax>('postcss-html', '1', options)
  // Under pnpm, postcss-html would not find our postcss-scss by itself.
  return withStandInStyle(createHtmlSyntax({ scss }))
})
