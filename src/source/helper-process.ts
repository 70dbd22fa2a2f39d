// Runs the project's own code, such as its Sass or its Vite config, in a child process. An endless
// loop, a lack of memory or a `process.exit()` then ends only that process.
import { type ChildProcess, fork } from 'node:child_process'
import { Worker } from 'node:worker_threads'
import { firstLineOf } from './problem'
import { pathInPackage } from './require'

export const TIME_LIMIT_SECONDS = 10
const MEMORY_LIMIT_MB = 1024
const LOADING_LIMIT_MS = 60_000
/** An idle process is stopped after this time, to free its memory in a dev server. */
const IDLE_MS = 60_000

const NO_ANSWER = 'Its process gave no answer'

/** An endless loop blocks the main thread, so a worker ends the process when its parent is gone. */
const WATCHDOG = `
  const { workerData: parent } = require('node:worker_threads')
  setInterval(() => {
    try { process.kill(parent, 0) } catch { process.kill(process.pid, 'SIGKILL') }
  }, 1000)
`

/** Why a job got no reply. */
export type Obstacle =
  | { type: 'limit'; hasExited?: boolean }
  | { type: 'cannot start'; reason: string }

/** The project's code may send messages too, which have neither of these keys. */
type Message<Reply> = { toolIsLoaded?: true; jobReply?: Reply } | null

let lastTask: Promise<unknown> = Promise.resolve()

/** Runs a task after all earlier tasks, so that each job gets its own time limit. */
export function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = lastTask.then(task)
  lastTask = result.catch(() => undefined)
  return result
}

/** The process starts at the first job, and again if it has ended. */
export class HelperProcess<Job extends object, Reply> {
  private child?: ChildProcess
  private idleTimer?: NodeJS.Timeout

  /** @param entry A file of this package that calls `serveJobs`. */
  constructor(
    private readonly entry: string,
    private readonly cwd?: string,
  ) {}

  /** Call this inside `inTurn`, because the process handles one job at a time. */
  async run(job: Job): Promise<Reply | Obstacle> {
    clearTimeout(this.idleTimer)
    try {
      this.child ??= this.start()
      return await this.replyTo(job, this.child)
    } catch (error) {
      return { type: 'cannot start', reason: firstLineOf(error) }
    }
  }

  readonly stop = (): void => {
    this.child?.kill('SIGKILL')
    this.child = undefined
  }

  private start(): ChildProcess {
    const started = fork(pathInPackage(this.entry), {
      cwd: this.cwd,
      execArgv: [`--max-old-space-size=${MEMORY_LIMIT_MB}`],
      // Warnings and `@debug` lines are for the bundler to print.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    const forget = (): void => {
      if (this.child === started) this.child = undefined
    }
    started.on('exit', forget).on('error', forget).unref()
    // Bun's channel has no `unref`.
    started.channel?.unref?.()
    return started
  }

  /** The child process does not keep Node running. While we wait, the job's timer does. */
  private replyTo(job: Job, child: ChildProcess): Promise<Reply | Obstacle> {
    return new Promise(done => {
      let isLoaded = false
      const finish = (outcome: Reply | Obstacle): void => {
        clearTimeout(timer)
        child.off('message', onMessage).off('exit', onExit).off('error', onExit)
        this.idleTimer = setTimeout(this.stop, IDLE_MS).unref()
        done(outcome)
      }
      const giveUp = (hasExited: boolean): void => {
        this.stop()
        finish(
          isLoaded ? { type: 'limit', hasExited } : { type: 'cannot start', reason: NO_ANSWER },
        )
      }
      const onExit = (): void => giveUp(true)
      const onTimeout = (): void => giveUp(false)
      let timer = setTimeout(onTimeout, LOADING_LIMIT_MS)

      function onMessage(message: Message<Reply>): void {
        if (message?.jobReply) return finish(message.jobReply)
        if (!message?.toolIsLoaded) return
        isLoaded = true
        clearTimeout(timer)
        // If our thread was busy, a reply may be in the queue. The second timer lets it arrive.
        timer = setTimeout(() => (timer = setTimeout(onTimeout, 100)), TIME_LIMIT_SECONDS * 1000)
      }
      child.on('message', onMessage).on('exit', onExit).on('error', onExit)
      child.send(job)
    })
  }
}

/**
 * The child's side.
 *
 * @param load Loads the tool for a job. Its time does not count towards the limit.
 */
export function serveJobs<Job, Tool, Reply>(
  load: (job: Job) => Tool | Promise<Tool>,
  work: (tool: Tool, job: Job) => Promise<Reply>,
): void {
  const send = (message: Message<Reply | Obstacle>): unknown => process.send!(message)
  new Worker(WATCHDOG, { eval: true, workerData: process.ppid }).unref()
  process.on('disconnect', () => process.exit())
  process.on('message', async message => {
    const job = message as Job
    try {
      const tool = await load(job)
      send({ toolIsLoaded: true })
      send({ jobReply: await work(tool, job) })
    } catch (error) {
      send({ jobReply: { type: 'cannot start', reason: firstLineOf(error) } })
    }
  })
}
