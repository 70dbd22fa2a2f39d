// Runs the project's own Sass or Less, in a process that is started when the first style needs it.
import { type ChildProcess, fork } from 'node:child_process'
import { firstLineOf } from '../../source/problem'
import { findInstalled, pathInPackage } from '../../source/require'
import { syntaxOf } from '../syntaxes/syntax'
import type { Language } from '../syntaxes/types'
import type { CompileJob, CompilerReply } from './job'

export const TIME_LIMIT_SECONDS = 10
const MEMORY_LIMIT_MB = 1024
const LOADING_LIMIT_MS = 60_000
/** An idle compiler is stopped after this time, to free its memory in a dev server. */
const IDLE_MS = 60_000

const NO_ANSWER = 'Its process gave no answer'

export type Outcome = Exclude<CompilerReply, { type: 'loaded' }> | { type: 'not run' }

let child: ChildProcess | undefined
let idleTimer: NodeJS.Timeout | undefined
let lastTask: Promise<unknown> = Promise.resolve()

/** The path of the compiler that is installed for a file, if there is one. */
export function findCompiler(language: Language, path: string): string | undefined {
  for (const name of syntaxOf(language).compilers) {
    const entry = findInstalled(name, path)
    if (entry) return entry
  }
}

function start(): ChildProcess {
  const entry = pathInPackage('dist/cli/compiler.js')
  const started = fork(entry, {
    execArgv: [`--max-old-space-size=${MEMORY_LIMIT_MB}`],
    // The compiler's warnings and `@debug` lines are for the bundler to print.
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const forget = (): void => {
    if (child === started) child = undefined
  }
  started.on('exit', forget).on('error', forget).unref()
  // Bun's channel has no `unref`.
  started.channel?.unref?.()
  return started
}

function stop(): void {
  child?.kill('SIGKILL')
  child = undefined
}

/** Call this inside `inTurn`, because the process handles one job at a time. */
export async function compile(job: CompileJob): Promise<Outcome> {
  clearTimeout(idleTimer)
  try {
    child ??= start()
    return await runJob(job, child)
  } catch (error) {
    return { type: 'cannot start', reason: firstLineOf(error) }
  }
}

/** The child process does not keep Node running. While we wait, the job's timer does. */
function runJob(job: CompileJob, worker: ChildProcess): Promise<Outcome> {
  return new Promise(done => {
    let isLoaded = false
    let timer = setTimeout(giveUp, LOADING_LIMIT_MS)

    function finish(outcome: Outcome): void {
      clearTimeout(timer)
      worker.off('message', onReply).off('exit', giveUp).off('error', giveUp)
      idleTimer = setTimeout(stop, IDLE_MS).unref()
      done(outcome)
    }
    function giveUp(): void {
      stop()
      finish(isLoaded ? { type: 'limit' } : { type: 'cannot start', reason: NO_ANSWER })
    }
    function onReply(reply: CompilerReply): void {
      if (reply.type !== 'loaded') return finish(reply)
      isLoaded = true
      clearTimeout(timer)
      // If our thread was busy, a reply may be in the queue. The second timer lets it arrive.
      timer = setTimeout(() => (timer = setTimeout(giveUp, 100)), TIME_LIMIT_SECONDS * 1000)
    }
    worker.on('message', onReply).on('exit', giveUp).on('error', giveUp)
    worker.send(job)
  })
}

/** Runs a task after all earlier tasks, so that each job gets its own time limit. */
export function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = lastTask.then(task)
  lastTask = result.catch(() => undefined)
  return result
}
