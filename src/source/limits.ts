import { undecodedEncoding } from './encoding'
import { type Problem, unreadable } from './problem'
import type { Range, SourceFile } from './source-file'

const LIMITS = {
  fileSize: { max: 5 * 1024 * 1024, text: 'The file is larger than the limit of 5 MB' },
  elementDepth: { max: 512, text: 'Elements are nested deeper than the limit of 512' },
  ruleDepth: { max: 64, text: 'Rules are nested deeper than the limit of 64' },
  bracketDepth: { max: 256, text: 'Brackets are nested deeper than the limit of 256' },
  selectorCount: {
    max: 10_000,
    text: 'This rule resolves to more than the limit of 10,000 selectors',
  },
  selectorLength: {
    max: 10_000,
    text: 'This selector resolves to more than the limit of 10,000 characters',
  },
  styleSize: {
    max: 20_000_000,
    text:
      'The selectors of this style resolve to more than ' +
      'the limit of 20,000,000 characters in all',
  },
} as const

const STACK_OVERFLOW_TEXT = 'An expression is nested deeper than the limit of the call stack'

class LimitError extends Error {
  constructor(
    text: string,
    readonly range: Range,
  ) {
    super(`${text}, so it is not read further. Split or flatten it.`)
  }
}

/** Throws if a value is over its limit. `limitProblem` turns the error into a warning. */
export function enforce(limit: keyof typeof LIMITS, value: number, range: Range): void {
  if (value > LIMITS[limit].max) throw new LimitError(LIMITS[limit].text, range)
}

function toProblem({ message, range }: LimitError): Problem {
  return { rule: 'vue-bem/limit', severity: 'warn', message, range }
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack')

/** Turns an exceeded limit or a stack overflow into a problem. Any other error is thrown again. */
export function limitProblem(error: unknown, file: SourceFile): Problem {
  if (error instanceof LimitError) return toProblem(error)
  if (!isStackOverflow(error)) throw error
  return toProblem(new LimitError(STACK_OVERFLOW_TEXT, file.range(0, 0)))
}

/** The problem for a file that is too large or wrongly encoded to be read. */
export function refusal(file: SourceFile): Problem | undefined {
  const fileStart = file.range(0, 0)
  const encoding = undecodedEncoding(file.text)
  if (encoding) {
    const message = `The file is not UTF-8: it looks like ${encoding}. Save it as UTF-8.`
    return unreadable(fileStart, message)
  }
  if (Buffer.byteLength(file.text) > LIMITS.fileSize.max) {
    return toProblem(new LimitError(LIMITS.fileSize.text, fileStart))
  }
  return undefined
}
