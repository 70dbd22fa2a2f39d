// The child process that compiles styles.
import { createRequire } from 'node:module'
import { serveJobs } from '../../source/helper-process'
import type { CompileJob, CompilerReply } from './job'
import { compileWithLess, type Less } from './with-less'
import { compileWithSass, type Sass } from './with-sass'
import { compileWithStylus, type Stylus } from './with-stylus'

const MAX_CSS_LENGTH = 20_000_000

const OVERFLOW = /call stack|stack overflow|invalid (?:string|array) length|out of memory/i

type Compiler = Less & Sass & Stylus

function cssFrom(compiler: Compiler, job: CompileJob): Promise<string> | string {
  const { language } = job.files[0]
  if (language === 'less') return compileWithLess(compiler, job)
  return language === 'stylus' ? compileWithStylus(compiler, job) : compileWithSass(compiler, job)
}

async function compile(compiler: Compiler, job: CompileJob): Promise<CompilerReply> {
  try {
    const css = await cssFrom(compiler, job)
    return css.length > MAX_CSS_LENGTH ? { type: 'limit' } : { type: 'css', css }
  } catch (error) {
    const message = String((error as Error)?.message)
    return OVERFLOW.test(message)
      ? { type: 'limit' }
      : { type: 'failed', reason: message.split('\n')[0] }
  }
}

export function serve(): void {
  serveJobs(({ compiler }: CompileJob) => createRequire(compiler)(compiler), compile)
}
