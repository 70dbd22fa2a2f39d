// The files from which a component imports the types of its props.
import { dirname, extname, resolve } from 'node:path'
import type { Program } from '@babel/types'
import type { TypeScope } from '../component/script/literal-types'
import { parseProgram } from '../component/script/parse'
import { splitSfc } from '../component/sfc/sections'
import { refusal } from '../source/limits'
import { memoize } from '../source/memoize'
import { realPathOf } from '../source/paths'
import { readSourceFile, textOf } from '../source/source-file'
import { statOf } from './class-index/walk'
import type { InputLog } from './inputs'

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '/index.ts', '/index.d.ts']
const CODE_FILE = /\.(?:[cm]?tsx?|vue)$/
/** TypeScript lets `./types.js` stand for `./types.ts`. */
const JS_EXTENSION = /\.js$/

function readPrograms(path: string): Program[] {
  try {
    const file = readSourceFile(path)
    if (refusal(file)) return []
    const isSfc = path.endsWith('.vue')
    const texts = isSfc ? splitSfc(file).scripts.map(({ content }) => textOf(content)) : [file.text]
    return texts.flatMap(text => parseProgram(text, extname(path) === '.tsx' ? 'tsx' : 'ts') ?? [])
  } catch {
    // The types of a file that cannot be read are open.
    return []
  }
}

/** Gives a function that parses each file once, so keep it only for one run. */
export const createProgramReader = (): ((path: string) => Program[]) => memoize(readPrograms)

/** What following imports takes. */
export interface TypeReader {
  programsOf: (path: string) => Program[]
  /** The paths that a request which is not relative may stand for. */
  aliasPaths: (request: string, folder: string) => string[]
  /** Gets the real path of each file that is read. */
  paths: Set<string>
  inputs: InputLog
}

/** The real path of the file that a request leads to. */
export function findTypeFile(
  request: string,
  folder: string,
  aliasPaths: TypeReader['aliasPaths'],
): string | undefined {
  const stem = request.replace(JS_EXTENSION, '')
  const starts = stem.startsWith('.') ? [resolve(folder, stem)] : aliasPaths(stem, folder)
  const files = starts.flatMap(start => ENDINGS.map(ending => start + ending))
  const found = files.find(file => CODE_FILE.test(file) && statOf(file)?.isFile())
  return found && realPathOf(found)
}

/** Follows the imports of the file at a path. Those of packages are not followed. */
export function typeImportsOf(importer: string, reader: TypeReader): TypeScope['imported'] {
  const folder = dirname(resolve(importer))
  return memoize(request => {
    reader.inputs.note('types', request, folder)
    const path = findTypeFile(request, folder, reader.aliasPaths)
    if (!path) return undefined
    reader.inputs.note('file', path)
    reader.paths.add(path)
    return { programs: reader.programsOf(path), imported: typeImportsOf(path, reader) }
  })
}
