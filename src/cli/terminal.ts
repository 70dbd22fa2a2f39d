import { stripVTControlCharacters, styleText } from 'node:util'
import { pathFrom } from '../source/paths'

export type TextStyle = Parameters<typeof styleText>[0]

const { NO_COLOR, FORCE_COLOR } = process.env
const hasColour = FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && process.stdout.isTTY

/** Every control character but the line feed and the tab. */
const CONTROL_CHARACTER = /[^\P{Cc}\n\t]/gu

/** Windows gives `EOF`, and a socket in place of a pipe gives `ECONNRESET`. */
const CLOSED_PIPE_CODES = new Set(['EPIPE', 'EOF', 'ECONNRESET'])

export function paint(style: TextStyle, text: string): string {
  return hasColour ? styleText(style, text, { validateStream: false }) : text
}

/** Removes escape sequences from a user's text, so that it cannot control the terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(CONTROL_CHARACTER, ' ')
}

export const shownPath = (path: string): string => pathFrom('.', path)

/** `1 file` or `2 files`. */
export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

/** Writes to stdout, and waits for a slow reader so that output does not pile up in memory. */
export async function print(text: string): Promise<void> {
  // Node also calls back after an error, where `drain` would never come.
  if (text) await new Promise(done => process.stdout.write(text, done))
}

/** `vue-bem check | head` closes the pipe early. That changes neither the work nor the exit code. */
export function outliveClosedPipes(): void {
  process.stderr.on('error', () => undefined)
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (CLOSED_PIPE_CODES.has(code!)) return
    process.stderr.write(`vue-bem: The output cannot be written: ${message}\n`)
    process.exit(2)
  })
}
