// The models of a project's files, for the editor's queries.
import { packageWordsOf, readClassUses } from '../classes/class-uses'
import { readComponent } from '../component/sfc/component'
import { withScriptFile } from '../component/sfc/script-file'
import { readScriptAsComponent } from '../component/sfc/script-only'
import type { FileModel, Sources } from '../navigate/sources'
import type { ResolvedOptions } from '../options/resolve'
import { sourceKindOf } from '../project/class-index/sources'
import { isStylesheet } from '../project/file-kinds'
import { limitProblem, refusal } from '../source/limits'
import { identityOf } from '../source/paths'
import { lazy } from '../source/require'
import { readSourceFile, type SourceFile } from '../source/source-file'
import {
  compileSheetFile,
  compileStyles,
  type Reading,
  readSheetFile,
  readStyles,
  surroundingsFor,
  type Texts,
} from './editor-styles'
import { readHooksFor } from './surroundings'

/** Each file comes under its real path, so that two ways to it give the same places. */
function readFile(path: string, texts: Texts): SourceFile {
  const realPath = identityOf(path)
  return texts.get(realPath) ?? readSourceFile(realPath)
}

async function readCode(reading: Reading, isSfc: boolean): Promise<FileModel['code']> {
  const { file, options, texts } = reading
  const hooks = readHooksFor(file.path, options, { read: path => readFile(path, texts) })
  const component = isSfc
    ? await readComponent(file, options, hooks)
    : readScriptAsComponent(file, options)
  const { importedTypes } = surroundingsFor(reading)
  const uses = readClassUses(component, options, importedTypes)
  // The names in a `<script src>` are found in its own model, but its imports are the component's.
  const { script } = await withScriptFile(component, options, hooks)
  return { component, uses: { ...uses, packageWords: packageWordsOf(script) }, importedTypes }
}

async function readModel(reading: Reading): Promise<FileModel | undefined> {
  const { file, options } = reading
  const kind = isStylesheet(file.path) ? 'sheet' : sourceKindOf(file.path, true)
  if (!kind || refusal(file)) return undefined

  if (kind === 'sheet') {
    const styles = lazy(() => readSheetFile(reading))
    return { file, kind, options, styles, compile: () => compileSheetFile(reading) }
  }
  const hasCode = kind === 'sfc' || kind === 'script'
  const code = hasCode ? await readCode(reading, kind === 'sfc') : undefined
  const sources = code?.component.styles ?? []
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
  const table: Sources['table'] = () => own.project.classes.wideTableFor(path, own)

  async function read(other: string): Promise<FileModel | undefined> {
    let file: SourceFile
    try {
      file = readFile(other, texts)
    } catch {
      // It is gone.
      return undefined
    }
    return readModel({ file, options: optionsFor(other) ?? own, texts, table }).catch(error => {
      limitProblem(error, file)
      return undefined
    })
  }

  return {
    read,
    table,
    withTexts: files =>
      sourcesAround(path, optionsFor, new Map(files.map(file => [file.path, file]))),
  }
}
