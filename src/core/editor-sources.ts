// The models of a project's files, for the editor's queries.
import { readClassUses } from '../component/classes/class-uses'
import { readComponent } from '../component/sfc/component'
import { readScriptAsComponent } from '../component/sfc/script-only'
import type { Compiled, FileModel, FileStyles, Sources } from '../navigate/sources'
import type { ResolvedOptions } from '../options/resolve'
import { realPathOf } from '../project/class-index/real-path'
import { sourceKindOf } from '../project/class-index/sources'
import { isStylesheet } from '../project/file-kinds'
import { cssOf } from '../project/sheets/compile-sheet'
import { sheetOfSource, sourceOfFile } from '../project/sheets/sheet'
import { limitProblem, refusal } from '../source/limits'
import { lazy } from '../source/require'
import { readSourceFile, type SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { readWholeStyle, type Subject } from '../style-check/whole-style/whole-style'
import { readHalfTyped } from '../stylesheet/read-half-typed'
import { readHooksFor, surroundingsOf } from './surroundings'

/** By real path, the texts that stand in for a project's own. */
type Texts = Map<string, SourceFile>

interface Reading {
  file: SourceFile
  options: ResolvedOptions
  texts: Texts
}

/** Each file comes under its real path, so that two ways to it give the same places. */
function readFile(path: string, texts: Texts): SourceFile {
  const realPath = realPathOf(path) ?? path
  return texts.get(realPath) ?? readSourceFile(realPath)
}

function surroundingsFor({ file, options, texts }: Reading): ReturnType<typeof surroundingsOf> {
  return surroundingsOf([file], options, { read: path => texts.get(path) })
}

async function readStyles(
  sources: StyleSource[],
  subject: Subject | undefined,
  reading: Reading,
): Promise<FileStyles> {
  const results = sources.map(readHalfTyped)
  const own = results.flatMap(({ style }) => style ?? [])
  const whole = await readWholeStyle(own, subject, surroundingsFor(reading).importer)
  const fault = results.find(result => result.fault)?.fault
  return { styles: [...whole.resolved, ...whole.shared.all()], fault }
}

async function compileStyles(sources: StyleSource[], reading: Reading): Promise<Compiled> {
  const compiled: Compiled = { css: [], paths: [] }
  for (const source of sources.filter(({ module }) => !module)) {
    const { importer } = surroundingsFor(reading)
    const sheet = sheetOfSource(source)
    const css = sheet && (await cssOf(sheet, importer))
    if (css === undefined) continue
    compiled.css.push(css)
    compiled.paths.push(source.range.file.path, ...importer.paths)
  }
  return compiled
}

async function readCode(reading: Reading, isSfc: boolean): Promise<FileModel['code']> {
  const { file, options, texts } = reading
  const hooks = readHooksFor(file.path, options, { read: path => readFile(path, texts) })
  const component = isSfc
    ? await readComponent(file, options, hooks)
    : readScriptAsComponent(file, options)
  const { importedTypes } = surroundingsFor(reading)
  return { component, uses: readClassUses(component, options, importedTypes), importedTypes }
}

async function readModel(reading: Reading): Promise<FileModel | undefined> {
  const { file, options } = reading
  const kind = isStylesheet(file.path) ? 'sheet' : sourceKindOf(file.path, true)
  if (!kind || refusal(file)) return undefined

  const hasCode = kind === 'sfc' || kind === 'script'
  const code = hasCode ? await readCode(reading, kind === 'sfc') : undefined
  const sources = kind === 'sheet' ? [sourceOfFile(file)] : (code?.component.styles ?? [])
  const subject = code && { ...code, naming: options.settings }
  const styles = lazy(() => readStyles(sources, subject, reading))
  return { file, kind, options, code, styles, compile: () => compileStyles(sources, reading) }
}

/**
 * @param path The real path of the file that a query starts from.
 * @param optionsFor Gives the options of any file, or nothing while its config is wrong.
 */
export function sourcesAround(
  path: string,
  optionsFor: (path: string) => ResolvedOptions | undefined,
  texts: Texts = new Map(),
): Sources {
  const own = optionsFor(path)!

  async function read(other: string): Promise<FileModel | undefined> {
    let file: SourceFile
    try {
      file = readFile(other, texts)
    } catch {
      // It is gone.
      return undefined
    }
    return readModel({ file, options: optionsFor(other) ?? own, texts }).catch(error => {
      limitProblem(error, file)
      return undefined
    })
  }

  return {
    read,
    table: () => own.project.classes.wideTableFor(path, own),
    withTexts: files =>
      sourcesAround(path, optionsFor, new Map(files.map(file => [file.path, file]))),
  }
}
