import { pathInPackage } from '../source/require'
import { toPosix } from '../source/text'

export const PACKAGE = 'unplugin-vue-bem'

/** The first pass's plugin has the name of the package, and the second's has this one. */
export const SECOND_PASS_NAME: string = `${PACKAGE}-link`

/** The helpers of compiled templates. */
export const RUNTIME_FILE = 'dist/runtime/runtime.js'

/** The absolute path of a file of this package, with forward slashes. */
export function packageFile(...path: string[]): string {
  return toPosix(pathInPackage(...path))
}
