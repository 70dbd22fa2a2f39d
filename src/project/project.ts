// What `context.project` offers to a rule.
import { invalidOption } from '../source/option-error'
import type { SourceFile } from '../source/source-file'
import type { View } from '../workspace/view'
import { type NuxtName, nuxtNameOf } from './nuxt/nuxt-names'
import { joinsNames } from './postcss-setup'

/** What to learn from each of some files, and how to put it together. */
export interface Index<Facts, Result> {
  /** Results are cached under it, so two indexes with one key must read and merge the same way. */
  key: string
  read: (file: SourceFile) => Facts
  merge: (files: Map<string, Facts>) => Result
}

export interface FileSet {
  /** Globs from the project's root. A glob that starts with `!` takes files out. */
  globs: string[]
  /** The option that the user gave them in. Each of them then has to match something. */
  option?: string
}

export interface Project {
  /** Builds an index of some files once. After an edit, only the edited file is read again. */
  index: <Facts, Result>(files: FileSet, index: Index<Facts, Result>) => Result
  /** Whether a PostCSS plugin joins `&__title` to its parent in a folder's CSS. */
  joinsNames: (folder: string) => boolean
  /** The name that Nuxt gives to a component, if it is in a Nuxt app. */
  nuxtNameOf: (path: string) => NuxtName | undefined
}

const isExclusion = (glob: string): boolean => glob.startsWith('!')

export function findFiles(view: View, { globs, option }: FileSet, root: string): string[] {
  const inclusions = globs.filter(glob => !isExclusion(glob))
  const exclusions = globs.filter(isExclusion).map(glob => glob.slice(1))
  return inclusions.flatMap(glob => {
    // `node_modules` is only searched by a glob that names it.
    const skipped = glob.includes('node_modules') ? [] : ['**/node_modules/**']
    const paths = view.glob(root, glob, [...exclusions, ...skipped])
    if (option && !paths.length) {
      throw invalidOption(option, `"${glob}" matches no file in ${root}.`)
    }
    return paths
  })
}

function buildIndex<Facts, Result>(
  view: View,
  paths: string[],
  { key, read, merge }: Index<Facts, Result>,
): Result {
  const entries = paths.flatMap(path =>
    view.shared(['indexed file', key, path], (view): [string, Facts][] => {
      const file = view.read(path)
      return file ? [[path, read(file)]] : []
    }),
  )
  return merge(new Map(entries))
}

export function projectOf(view: View, root: string): Project {
  return {
    index: (files, index) =>
      view.shared(['index', index.key, root, ...files.globs], view =>
        buildIndex(view, findFiles(view, files, root), index),
      ),
    joinsNames: folder => joinsNames(view, folder),
    nuxtNameOf: path => nuxtNameOf(view, path),
  }
}
