import type { CompilerError, ElementNode, ParserOptions } from '@vue/compiler-dom'
import { enforce } from '../../source/limits'
import { type Problem, unreadable } from '../../source/problem'
import type { Range } from '../../source/source-file'
import type { CompilerOptions } from '../sfc/settings'
import { parserOptions } from './vue-compiler'

/**
 * Options that make Vue's parser throw when elements are nested too deep. Its time is quadratic in
 * the depth, so we cannot wait for the finished tree. `getNamespace` is the only callback that gets
 * each tag's parent.
 *
 * @param rootDepth The depth of the outermost tags: 0 for an SFC's sections, 1 for elements.
 */
export function guardedOptions(
  { file, start }: Range,
  rootDepth: number,
  { delimiters }: CompilerOptions,
): ParserOptions {
  const ancestors: ElementNode[] = []
  return {
    comments: true,
    delimiters: delimiters && [...delimiters],
    getNamespace(tag, parent, rootNamespace) {
      const parentIndex = parent ? ancestors.lastIndexOf(parent) : -1
      if (parent && parentIndex < 0) ancestors.push(parent)
      else ancestors.length = parentIndex + 1

      const offset = start + (parent?.loc.start.offset ?? 0)
      enforce('elementDepth', rootDepth + ancestors.length, file.range(offset, offset + 1))
      return parserOptions.getNamespace!(tag, parent, rootNamespace)
    },
  }
}

/** Reports only the first error in the markup, because it usually causes the later ones. */
export function markupProblems([first]: CompilerError[], markup: Range): Problem[] {
  if (!first) return []
  const offset = Math.min(markup.start + (first.loc?.start.offset ?? 0), markup.end)
  const position = markup.file.range(offset, offset)
  return [unreadable(position, `The markup does not parse: ${first.message}`)]
}

/**
 * Some mistakes, such as `v-.a`, crash Vue's parser with a TypeError. Other errors are rethrown.
 */
export function crashProblem(error: unknown, { file, start }: Range): Problem {
  if (!(error instanceof TypeError)) throw error
  return unreadable(
    file.range(start, start),
    "The markup does not parse: Vue's parser fails on it. Look for a misspelt directive.",
  )
}
