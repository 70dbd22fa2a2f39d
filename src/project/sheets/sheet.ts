import { extname } from 'node:path'
import { type SourceFile, textOf } from '../../source/source-file'
import type { StyleSource } from '../../source/style-source'
import { findImports, type Import, mightImport } from '../../stylesheet/imports'
import type { Style } from '../../stylesheet/model'
import { readStyle } from '../../stylesheet/read-style'
import { blankComments } from '../../stylesheet/syntaxes/comments'
import { languageOf } from '../../stylesheet/syntaxes/syntax'
import type { Language } from '../../stylesheet/syntaxes/types'

/** A `<style>` section or a stylesheet, with its imports. It is only parsed when that is needed. */
export interface Sheet {
  file: SourceFile
  language: Language
  text: string
  /** The text, with comments turned into spaces. */
  code: string
  imports: Import[]
  /** Absent if it does not parse. */
  style: () => Style | undefined
}

/** `card.module.css` */
const CSS_MODULE_FILE = /\.module\.\w+$/
/** A path, up to the name of the innermost package that it is installed with. */
const INSTALLED_PACKAGE = /.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

export function sourceOfFile(file: SourceFile): StyleSource {
  return {
    range: file.range(0, file.text.length),
    lang: extname(file.path).slice(1),
    scoped: false,
    module: CSS_MODULE_FILE.test(file.path),
  }
}

/** Whether a file is in node_modules, and in another package than the file at `user`. */
export function isInstalled(path: string, user: string): boolean {
  if (!path.includes('node_modules')) return false
  const packageOf = (file: string): string => INSTALLED_PACKAGE.exec(file)?.[0] ?? ''
  return packageOf(path) !== '' && packageOf(path) !== packageOf(user)
}

export function sheetOfStyle(style: Style): Sheet {
  const { range, language, code } = style
  const imports = mightImport(code) ? findImports(code, language) : []
  return { file: range.file, language, text: textOf(range), code, imports, style: () => style }
}

/** Gives nothing for a language that we do not read. */
export function sheetOfSource(source: StyleSource): Sheet | undefined {
  const language = languageOf(source.lang)
  if (!language) return undefined
  const text = textOf(source.range).replace(/^\uFEFF/, '')
  const code = blankComments(text, language).text

  let read: { style?: Style } | undefined
  function style(): Style | undefined {
    if (!read) {
      const result = readStyle(source)
      read = { style: result && 'rules' in result ? result : undefined }
    }
    return read.style
  }
  return {
    file: source.range.file,
    language,
    text,
    code,
    imports: findImports(code, language),
    style,
  }
}
