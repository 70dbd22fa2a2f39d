import { firstLineOf } from '../../source/problem'
import { findInstalled, load } from '../../source/require'

/**
 * Loads a parser that is an optional peer dependency. The error message is written to follow "The
 * style is not checked: ".
 *
 * @param version The version to recommend. It must run on every Node that we support.
 */
export function loadOptionalParser<Parser>(name: string, version: string, path: string): Parser {
  // It may be installed beside us or, in a workspace, only beside the user's file.
  const entry = findInstalled(name, import.meta.filename) ?? findInstalled(name, path)
  const install = `"npm install -D ${name}@${version}"`
  if (!entry) throw new Error(`its parser is missing. Install it with ${install}.`)
  try {
    const exports = load(entry)
    return exports.default ?? exports
  } catch (error) {
    throw new Error(
      `its parser, ${name}, is installed but does not load (${firstLineOf(error)}). ` +
        `Install it again with ${install}.`,
      { cause: error },
    )
  }
}
