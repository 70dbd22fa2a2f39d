import { attempt } from '../source/disk'
import { load, pathInPackage } from '../source/require'
import { toPosix } from '../source/text'

export const PACKAGE = 'unplugin-vue-bem'

/** The name of the second pass's plugin. The first pass's plugin is named `PACKAGE`. */
export const SECOND_PASS_NAME: string = `${PACKAGE}-link`

/** The helpers of compiled templates. */
export const RUNTIME_FILE = 'dist/runtime/runtime.js'

/** The absolute path of a file of this package, with forward slashes. */
export function packageFile(...path: string[]): string {
  return toPosix(pathInPackage(...path))
}

/**
 * The path of the Vue plugin that we run ourselves in esbuild or Jest. Throws if it is missing.
 *
 * @param where The start of the error message, such as `In esbuild`.
 */
export function resolveVuePlugin(name: string, root: string, where: string): string {
  const path = attempt(() => load.resolve(name, { paths: [root, packageFile('dist')] }))
  if (path) return path
  throw new Error(
    `${where}, Vue files are compiled through ${name}, which is missing. ` +
      `Install it with "npm install -D ${name}".`,
  )
}
