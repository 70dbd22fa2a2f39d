// What the project's dependencies say about a block. A library writes its classes where we cannot
// see them, so a rule that restyles one only looks dead.
import { dirname, join } from 'node:path'
import { parseClassName } from '../classes/class-name'
import { spell } from '../runtime/names'
import type { Delimiters } from '../runtime/types'
import { addTo } from '../source/lists'
import { foldersUpFrom, isWithin } from '../source/paths'
import { isExact, mightBe } from '../source/unknown'
import { classesInPackage } from '../workspace/installed-classes'
import { IMPORTS_PACKAGE } from '../workspace/keys'
import type { View } from '../workspace/view'
import { manifestIn, wholePackageOf } from './folders'
import type { ProjectFiles } from './project-files'

/** Tools that put no class on a page. They are large, and bring hundreds of other packages. */
const TOOL =
  /^(?:vue|nuxt|vite|vitest|webpack|rollup|rolldown|esbuild|typescript|sass|less|stylus|@vue\/.*|@types\/.*|@nuxt\/(?:kit|schema|devtools.*)|unplugin.*)$|eslint|stylelint|prettier|babel|postcss|jest|cypress|playwright|storybook|-loader$|(?:vite|webpack|rollup)-plugin|^@vitejs\//
const FOR_VUE = /vue|nuxt/
/** These words of a package's name say nothing of its classes. */
const COMMON_WORD = /^(?:vue\d?|nuxt(?:js)?|js|ui|core|plugin|module|components?|next|\w)$/
/** A Nuxt module may bring a wrapper for Vue, which brings the library itself. */
const MAX_DEPTH = 3

const ENTRY_FIELDS = ['module', 'browser', 'main', 'unpkg']
const DEPENDENCY_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies']

const namesUnder = (manifest: Record<string, any>, fields: string[]): string[] =>
  fields.flatMap(field => Object.keys(manifest[field] ?? {})).filter(name => !TOOL.test(name))

/** The dependencies of one package of the project. */
export class Libraries {
  /** By block. */
  private readonly classes = new Map<string, string[]>()
  /** The blocks that get a prefix at run time, as in `${prefix}-button__icon`. */
  private readonly blockPatterns: string[]
  private readonly missingWords: Set<string>

  /**
   * @param missing The dependencies that are not installed.
   * @param areAllRead No package that the project uses is unknown to us.
   */
  constructor(
    private readonly installed: Set<string>[],
    missing: string[],
    readonly areAllRead: boolean,
    delimiters: Delimiters,
  ) {
    for (const name of installed.flatMap(classes => [...classes])) {
      addTo(this.classes, parseClassName(name, delimiters).block, name)
    }
    this.blockPatterns = [...this.classes.keys()].filter(
      block => !isExact(block) && /[a-z]{3}/i.test(block),
    )
    const words = missing.flatMap(name => name.split(/\W+/))
    this.missingWords = new Set(words.filter(word => !COMMON_WORD.test(word)))
  }

  classesOf(block: string): string[] {
    return this.classes.get(block) ?? []
  }

  hasClass(name: string, block: string): boolean {
    return this.classesOf(block).includes(name)
  }

  /** For a package that is not installed, we go by its name: `multiselect` of `vue-multiselect`. */
  hasBlock(block: string): boolean {
    if (this.classes.has(block)) return true
    const words = spell(block, true)
      .split('-')
      .filter(word => !COMMON_WORD.test(word))
    return this.missingWords.has(words[0]) || this.missingWords.has(words.join(''))
  }

  /** Without any dependency, a component that is not the project's comes from who knows where. */
  get areDeclared(): boolean {
    return this.installed.length > 0
  }

  mayBuildBlock(block: string): boolean {
    return this.blockPatterns.some(pattern => mightBe(pattern, block))
  }
}

function installedAt(view: View, name: string, from: string): string | undefined {
  const folders = foldersUpFrom(from).map(folder => join(folder, 'node_modules', name))
  const found = folders.find(folder => view.isFile(join(folder, 'package.json')))
  return found && view.locate(found)
}

/** The classes of a package, and of the packages that it wraps for Vue. */
function readPackages(view: View, starts: string[], delimiters: Delimiters): Set<string>[] {
  const depths = new Map(starts.map(folder => [folder, 1]))
  const found: Set<string>[] = []
  // The loop also visits the folders that it adds.
  for (const [folder, depth] of depths) {
    const manifest = manifestIn(view, folder)
    const isForVue = FOR_VUE.test(
      [manifest.name, ...Object.keys(manifest.peerDependencies ?? {})].join(),
    )
    const entries = ENTRY_FIELDS.map(field => manifest[field]).filter(
      path => typeof path === 'string',
    )
    found.push(
      view.shared(
        ['package classes', folder, manifest.version, delimiters.element, delimiters.modifier],
        () => classesInPackage(folder, isForVue ? undefined : [...entries, 'index.js'], delimiters),
      ),
    )

    if (!isForVue || depth === MAX_DEPTH) continue
    for (const name of namesUnder(manifest, DEPENDENCY_FIELDS)) {
      const wrapped = installedAt(view, name, folder)
      if (wrapped && !depths.has(wrapped)) depths.set(wrapped, depth + 1)
    }
  }
  return found
}

function readLibraries(files: ProjectFiles, folder: string, delimiters: Delimiters): Libraries {
  const { view, root } = files
  const declared = [...new Set([folder, root])].flatMap(from =>
    namesUnder(manifestIn(view, from), ['dependencies', 'devDependencies', 'peerDependencies']),
  )
  const places = new Map(declared.map(name => [name, installedAt(view, name, folder)]))
  const missing = declared.filter(name => !places.get(name))
  // A package of the project's own workspace is read as a part of the project.
  const installed = [...places.values()]
    .filter(place => place !== undefined)
    .filter(place => place.includes('node_modules') || !isWithin(place, root))

  const usesUndeclared = !declared.length && files.sourcesUnder([IMPORTS_PACKAGE]).length > 0
  const classes = readPackages(view, installed, delimiters)
  return new Libraries(classes, missing, !missing.length && !usesUndeclared, delimiters)
}

/** @param path The real path of a file of the package. */
export function librariesOf(files: ProjectFiles, path: string, delimiters: Delimiters): Libraries {
  const folder = wholePackageOf(files.view, dirname(path)) ?? files.root
  return files.shared(['libraries', folder], files => readLibraries(files, folder, delimiters))
}
