import { once } from 'node:events'
import { stripVTControlCharacters, styleText } from 'node:util'

export type TextStyle = Parameters<typeof styleText>[0]

const { NO_COLOR, FORCE_COLOR } = process.env
const hasColour = FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && process.stdout.isTTY

/** Every control character but the line feed and the tab. */
const CONTROL_CHARACTER = /[^\P{Cc}\n\t]/gu

export function paint(style: TextStyle, text: string): string {
  return hasColour ? styleText(style, text, { validateStream: false }) : text
}

/** Takes escape sequences out of a user's text, which must not drive the terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text).replace(CONTROL_CHARACTER, ' ')
}

/** Writes to stdout, and waits for a slow reader so that output does not pile up in memory. */
export async function print(text: string): Promise<void> {
  if (!text) return
  const hasRoom = process.stdout.write(text)
  if (!hasRoom) await once(process.stdout, 'drain')
}
