// Runs the project's own Sass or Less, in a process that is started when the first style needs it.
import { HelperProcess, type Obstacle } from '../../source/helper-process'
import { findInstalled } from '../../source/require'
import { syntaxOf } from '../syntaxes/syntax'
import type { Language } from '../syntaxes/types'
import type { CompileJob, CompilerReply } from './job'

export type Outcome = CompilerReply | Obstacle | { type: 'not run' }

export const compilerProcess: HelperProcess<CompileJob, CompilerReply> = new HelperProcess(
  'dist/cli/compiler.js',
)

/** The path of the compiler that is installed for a file, if there is one. */
export function findCompiler(language: Language, path: string): string | undefined {
  for (const name of syntaxOf(language).compilers) {
    const entry = findInstalled(name, path)
    if (entry) return entry
  }
}
