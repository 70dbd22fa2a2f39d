import { firstLineOf } from '../../source/problem'
import { findInstalled, load } from '../../source/require'

/**
 * Loads a parser that is an optional peer. The error's message ends a sentence about the file.
 *
 * @param version The one to advise, which runs on every Node that we support.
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
