import type { Readable, Writable } from 'node:stream'
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'

const SHUT_DOWN = { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' }

/** After `shutdown`, it refuses each request and drops each notification but `exit`. */
export function connect(input: Readable, output: Writable): Connection {
  const writer = new StreamMessageWriter(output)
  let isShutDown = false
  // The editor has gone, and the protocol asks for these codes.
  input.on('close', () => process.exit(isShutDown ? 0 : 1))

  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      if (Message.isRequest(message)) {
        const refusal: ResponseMessage = { jsonrpc: '2.0', id: message.id, error: SHUT_DOWN }
        if (isShutDown) return writer.write(refusal)
        isShutDown = message.method === 'shutdown'
      }
      if (isShutDown && Message.isNotification(message) && message.method !== 'exit') return
      return next(message)
    },
  }
  return createConnection(new StreamMessageReader(input), writer, { messageStrategy })
}
