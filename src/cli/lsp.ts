// The language server runs in a child process, whose stdout goes to our stderr. So output from a
// config or a custom rule can never get mixed into the protocol's messages.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Readable, Writable } from 'node:stream'
import { pathInPackage } from '../source/require'

const STDERR = 2

/** Runs `vue-bem lsp`, and gives its exit code. */
export async function runLanguageServer(): Promise<number> {
  const entry = pathInPackage('dist/cli/lsp.js')
  const server = spawn(process.execPath, [entry], {
    stdio: ['ignore', STDERR, STDERR, 'pipe', 'pipe'],
    windowsHide: true,
  })
  const [requests, replies] = server.stdio.slice(3) as [Writable, Readable]
  // The server may exit while a message is on its way.
  process.stdin.pipe(requests.on('error', () => undefined))
  replies.pipe(process.stdout)
  // The editor has closed the connection.
  process.stdout.on('error', () => {
    replies.resume()
    server.kill()
  })

  const [code] = await once(server, 'close')
  process.stdin.destroy()
  return code ?? 1
}
