// The child process that compiles styles.
import { createRequire } from 'node:module'
import { serveJobs } from '../../source/helper-process'
import type { CompileJob, CompilerReply } from './job'
import { compileWithLess, type Less } from './with-less'
import { compileWithSass, type Sass } from './with-sass'

const MAX_CSS_LENGTH = 20_000_000

const OVERFLOW = /call stack|stack overflow|invalid (?:string|array) length|out of memory/i

async function compile(compiler: Less & Sass, job: CompileJob): Promise<CompilerReply> {
  try {
    const isLess = job.files[0].language === 'less'
    const css = isLess ? await compileWithLess(compiler, job) : compileWithSass(compiler, job)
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
