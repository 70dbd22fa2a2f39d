// The child process that compiles styles. An endless loop or a lack of memory ends only this
// process, and not the checker.
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { firstLineOf } from '../../source/problem'
import type { CompileJob, CompilerReply } from './job'
import { compileWithLess, type Less } from './with-less'
import { compileWithSass, type Sass } from './with-sass'

const MAX_CSS_LENGTH = 20_000_000

/** An endless loop blocks the main thread, so a worker ends the process when its parent is gone. */
const WATCHDOG = `
  const { workerData: parent } = require('node:worker_threads')
  setInterval(() => {
    try { process.kill(parent, 0) } catch { process.kill(process.pid, 'SIGKILL') }
  }, 1000)
`

const OVERFLOW = /call stack|stack overflow|invalid (?:string|array) length|out of memory/i

const reply = (message: CompilerReply): unknown => process.send!(message)

async function compile(job: CompileJob): Promise<CompilerReply> {
  let compiler: Less & Sass
  try {
    compiler = createRequire(job.compiler)(job.compiler)
  } catch (error) {
    return { type: 'cannot start', reason: firstLineOf(error) }
  }
  reply({ type: 'loaded' })

  try {
    const isLess = job.files[0].language === 'less'
    const css = isLess ? await compileWithLess(compiler, job) : compileWithSass(compiler, job)
    return css.length > MAX_CSS_LENGTH ? { type: 'limit' } : { type: 'css', css }
  } catch (error) {
    return { type: OVERFLOW.test(String((error as Error)?.message)) ? 'limit' : 'failed' }
  }
}

export function serve(): void {
  new Worker(WATCHDOG, { eval: true, workerData: process.ppid }).unref()
  process.on('disconnect', () => process.exit())
  process.on('message', async job => reply(await compile(job as CompileJob)))
}
