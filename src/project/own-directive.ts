// A project may register its own run-time directive with the same name as ours.
import { dirname, parse } from 'node:path'
import { spell } from '../runtime/names'
import { escapeRegExp } from '../source/text'
import { sourceKindOf } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import { projectRootOf } from './folders'
import { ProjectFiles } from './project-files'

export interface DirectiveRegistration {
  /** A script of the project registers the directive, or imports a package that does. */
  isRegistered: boolean
  /** A script installs a Vue plugin, which may register any directive. */
  installsPlugins: boolean
}

/** `app.directive(name, …)`, as in a loop over a folder of directives. */
const COMPUTED_REGISTRATION = /\.directive\(\s*[^\s'"]/
/** `directives,` or `directives: all`, where the names are defined somewhere else. */
const IMPORTED_DIRECTIVES = /\bdirectives\s*(?:[,}]|:\s*[\w$])/
/** Packages such as `'vue-simple-bem'` and `'vue-bem-directive'`. */
const DIRECTIVE_PACKAGE = /['"]vue-(?:\w+-)*bem\b[\w/.-]*['"]/
/** A `.use()` of anything but our own plugin. */
const OTHER_PLUGIN = /\.use\(\s*(?!vuePlugin\b)\S/

/** A comment at the start of a line. Later in a line, `//` may be part of a string. */
const COMMENTED_OUT = /^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|(?![^])))/gm

/** Vue treats `my-bem`, `myBem` and `MyBem` as one name. Use the pattern with the `i` flag. */
const anySpelling = (name: string): string =>
  spell(name, true).split('-').map(escapeRegExp).join('-?')

/** The name as a key, a variable or a string, and not as the end of `v-bem`. */
const asKey = (name: string): string => `(?<![\\w$/-])${anySpelling(name)}(?:['"]|\\s*[,:=}])`

/** Whether a component's `directives` option may contain the directive. */
export function registersLocally(source: string, name: string): boolean {
  const text = withoutComments(source)
  const start = text.search(/\bdirectives\s*:/)
  const keyOrMethod = new RegExp(`${asKey(name)}|[{,]\\s*${anySpelling(name)}\\(`, 'i')
  if (start >= 0 && keyOrMethod.test(text.slice(start))) return true
  return IMPORTED_DIRECTIVES.test(text)
}

const withoutComments = (text: string): string => text.replace(COMMENTED_OUT, '')

function findRegistration(files: ProjectFiles, name: string): DirectiveRegistration {
  const byName = new RegExp(`\\.directive\\(\\s*['"\`]${anySpelling(name)}['"\`]`, 'i')
  const key = new RegExp(asKey(name), 'i')
  const fileName = new RegExp(`^(?:v-?)?${anySpelling(name)}$`, 'i')
  let hasLoop = false
  let isNamed = false
  let installsPlugins = false

  for (const path of files.sourcesUnder()) {
    const kind = sourceKindOf(path)
    if (kind !== 'script' && kind !== 'sfc') continue
    const text = withoutComments(files.view.textAt(path))
    const namesIt = kind === 'script' && key.test(text)
    // A `directives` option in a script may belong to a mixin, which any component can use.
    const isInMixin = namesIt && registersLocally(text, name)
    if (isInMixin || byName.test(text) || DIRECTIVE_PACKAGE.test(text)) {
      return { isRegistered: true, installsPlugins }
    }
    hasLoop ||= COMPUTED_REGISTRATION.test(text)
    isNamed ||= namesIt || fileName.test(parse(path).name)
    installsPlugins ||= OTHER_PLUGIN.test(text)
  }
  return { isRegistered: hasLoop && isNamed, installsPlugins }
}

/** Searches the projects that may register a directive for a file: the app, and the file's package. */
export function registrationsFor(
  view: View,
  path: string,
  appFolder: string,
  name: string,
): DirectiveRegistration[] {
  const roots = [appFolder, dirname(path)].map(folder => projectRootOf(view, folder, appFolder))
  return [...new Set(roots)].map(root =>
    ProjectFiles.around(view, path, root).shared(['registration', name], files =>
      findRegistration(files, name),
    ),
  )
}
