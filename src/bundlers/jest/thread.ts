// A transformer must answer at once, as `require` waits for it, but the first pass is asynchronous.
// So it runs in a thread, while Jest's own is blocked.
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads'
import { messageOf } from '../../source/problem'
import { PACKAGE, packageFile } from '../package'
import { type JestJob, rewriteForJest, type RewrittenSfc } from './first-pass'

/** A blocked thread cannot hear that the other has died. */
const TIMEOUT_SECONDS = 120

interface WorkerRequest {
  job: JestJob
  port: MessagePort
  /** Its one number turns from 0 to 1 when the answer is on the port. */
  isAnswered: Int32Array
}

type WorkerReply = { rewritten: RewrittenSfc } | { error: string }

/** One for each of Jest's processes, started by the first SFC that is not in its cache. */
let worker: Worker | undefined

export function rewriteInThread(job: JestJob): RewrittenSfc {
  worker ??= new Worker(packageFile('dist/jest-worker.js'))
  worker.unref()
  const { port1: ownPort, port2: port } = new MessageChannel()
  const isAnswered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
  worker.postMessage({ job, port, isAnswered } satisfies WorkerRequest, [port])
  Atomics.wait(isAnswered, 0, 0, TIMEOUT_SECONDS * 1000)
  const answer: WorkerReply | undefined = receiveMessageOnPort(ownPort)?.message
  ownPort.close()

  if (!answer) throw new Error(`[${PACKAGE}] ${job.path} was not read in ${TIMEOUT_SECONDS} s.`)
  if ('error' in answer) throw new Error(answer.error)
  return answer.rewritten
}

/** The thread's side. */
export function serveRequests(): void {
  parentPort!.on('message', async ({ job, port, isAnswered }: WorkerRequest) => {
    const answer: WorkerReply = await rewriteForJest(job).then(
      rewritten => ({ rewritten }),
      error => ({ error: messageOf(error) }),
    )
    port.postMessage(answer)
    Atomics.store(isAnswered, 0, 1)
    Atomics.notify(isAnswered, 0)
  })
}
