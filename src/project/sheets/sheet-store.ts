import { dirname } from 'node:path'
import { refusal } from '../../source/limits'
import { readSourceFile } from '../../source/source-file'
import { unsavedAt } from '../../source/unsaved'
import type { Language } from '../../stylesheet/syntaxes/types'
import { statOf } from '../class-index/walk'
import type { InputLog } from '../inputs'
import { createConfigAliases } from './aliases'
import { findSheet } from './find-sheet'
import { type Sheet, sheetOfSource, sourceOfFile } from './sheet'
import type { StyleSetup } from './style-setup'

function readSheet(path: string): Sheet | undefined {
  try {
    const file = readSourceFile(path)
    return refusal(file) ? undefined : sheetOfSource(sourceOfFile(file))
  } catch {
    // The bundler reports it.
    return undefined
  }
}

/** The stylesheets that a project's styles import. Each is found and read once for all of them. */
export class SheetStore {
  /** The texts that were being compiled when a limit was met, each list with a loop in it. */
  readonly runaways: string[][] = []
  private readonly sheets = new Map<string, { version: string; sheet?: Sheet }>()
  private readonly found = new Map<string, Promise<string | undefined>>()
  /** The paths that a request may stand for, by tsconfig.json and Nuxt. */
  configAliases: (request: string, folder: string) => string[] = createConfigAliases()

  constructor(readonly inputs: InputLog) {}

  /** Starts a new run, in which any file may have changed. */
  invalidate(): void {
    this.found.clear()
    this.sheets.clear()
    this.configAliases = createConfigAliases()
  }

  find(
    request: string,
    importer: string,
    language: Language,
    setup: StyleSetup,
  ): Promise<string | undefined> {
    this.inputs.note('sheet', request, importer, language)
    // What is not found without the bundler's resolver may be found with it.
    const key = [language, dirname(importer), request, !!setup.resolve].join('\0')
    let path = this.found.get(key)
    if (!path) {
      path = findSheet({ request, importer, language, setup, configAliases: this.configAliases })
      this.found.set(key, path)
    }
    return path
  }

  /** The file is looked at each time, since `--fix` may have changed it within the run. */
  read(path: string): Sheet | undefined {
    this.inputs.note('file', path)
    const stats = statOf(path)
    const version = unsavedAt(path)?.version ?? `${stats?.mtimeMs}:${stats?.size}:${stats?.ino}`
    if (this.sheets.get(path)?.version !== version) {
      this.sheets.set(path, { version, sheet: readSheet(path) })
    }
    return this.sheets.get(path)!.sheet
  }
}
