// The files from which a component imports the types of its props, or a definition.
import { dirname, extname, resolve } from 'node:path'
import type { Program } from '@babel/types'
import type { TypeScope } from '../component/script/literal-types'
import { parseProgram } from '../component/script/parse'
import type { Component } from '../component/sfc/component'
import { splitSfc } from '../component/sfc/sections'
import { refusal } from '../source/limits'
import { memoize, memoizeWeakly } from '../source/memoize'
import { type SourceFile, textOf } from '../source/source-file'
import type { View } from '../workspace/view'
import { applyAliases, configAliases } from './sheets/aliases'

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.d.ts', '/index.js']
const CODE_FILE = /\.(?:[cm]?[jt]sx?|vue)$/
/** TypeScript lets `./types.js` stand for `./types.ts`. */
const JS_EXTENSION = /\.js$/

const programsOf = memoizeWeakly((file: SourceFile): Program[] => {
  try {
    if (refusal(file)) return []
    const extension = extname(file.path)
    const scripts = extension === '.vue' ? splitSfc(file).scripts : undefined
    const texts = scripts?.map(({ content }) => textOf(content)) ?? [file.text]
    return texts.flatMap(text => parseProgram(text, extension.endsWith('x') ? 'tsx' : 'ts') ?? [])
  } catch {
    // The types of a file that is past a limit may have any value.
    return []
  }
})

/** Follows a component's imports. Those from packages are not followed. */
export function importedTypesOf(view: View, component: Component): TypeScope['imported'] {
  function startsOf(request: string, folder: string): string[] {
    if (request.startsWith('.')) return [resolve(folder, request)]
    const { alias } = view.settingsOf(component.file.path).styleSetup
    return [...applyAliases(alias, request), ...configAliases(view, request, folder)]
  }

  const importsOf = (importer: string): TypeScope['imported'] =>
    memoize(request => {
      const found = startsOf(request.replace(JS_EXTENSION, ''), dirname(resolve(importer)))
        .flatMap(start => ENDINGS.map(ending => start + ending))
        .find(path => CODE_FILE.test(path) && view.isFile(path))
      const file = found && view.read(view.locate(found)!)
      return file ? { programs: programsOf(file), imported: importsOf(file.path) } : undefined
    })
  return importsOf((component.scriptFile ?? component.file).path)
}
