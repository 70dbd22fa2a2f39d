// A Jest transformer must be synchronous, but the first pass is asynchronous. So the first pass
// runs in a worker thread, while Jest's thread is blocked.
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

/** A blocked thread gets no event if the worker crashes, so it needs a timeout. */
const TIMEOUT_SECONDS = 120

interface WorkerRequest {
  job: JestJob
  port: MessagePort
  /** A shared flag, which changes from 0 to 1 when the reply is on the port. */
  isAnswered: Int32Array
}

type WorkerReply = { rewritten: RewrittenSfc } | { error: string }

/** Each Jest process has one worker. It starts at the first SFC that Jest has not cached. */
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

/** Runs in the worker. */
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
