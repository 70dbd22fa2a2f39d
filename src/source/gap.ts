import type { Range } from './source-file'

/** Why a style could not be judged in full. */
export type GapCause =
  | 'missing import'
  | 'missing mixin'
  | 'no compiler'
  | 'does not compile'
  | 'unknown selector'
  | 'unread code'
  | 'v-html'
  | 'dependencies'

/** A place that the checks had to pass over. It is no problem, and only the CLI's summary shows it. */
export interface Gap {
  cause: GapCause
  range: Range
  /** Such as the request that was not found, or the compiler's error. */
  detail?: string
}
