// A project may have a run-time directive of its own under the name of ours.
import { dirname, parse } from 'node:path'
import { spell } from '../runtime/names'
import { escapeRegExp } from '../source/text'
import { sourceKindOf } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import { projectRootOf } from './folders'
import { ProjectFiles } from './project-files'

/** What the scripts of a project tell of a directive. */
export interface DirectiveRegistration {
  /** One of them registers it, or imports a package that is made to. */
  isRegistered: boolean
  /** One of them installs a Vue plugin, which may register anything. */
  installsPlugins: boolean
}

/** `app.directive(name, …)`, as in a loop over a folder of directives. */
const COMPUTED_REGISTRATION = /\.directive\(\s*[^\s'"]/
/** `directives,` or `directives: all`, which list no names in place. */
const IMPORTED_DIRECTIVES = /\bdirectives\s*(?:[,}]|:\s*[\w$])/
/** `'vue-simple-bem'`, `'vue-bem-directive'` and their like. */
const DIRECTIVE_PACKAGE = /['"]vue-(?:\w+-)*bem\b[\w/.-]*['"]/
/** A `.use()` of anything but our own plugin. */
const OTHER_PLUGIN = /\.use\(\s*(?!vuePlugin\b)\S/

/** A comment that starts its line. Further right, the same signs may be in a string. */
const COMMENTED_OUT = /^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|(?![^])))/gm

/** Vue takes `my-bem`, `myBem` and `MyBem` for one name. Use it with the `i` flag. */
const anySpelling = (name: string): string =>
  spell(name, true).split('-').map(escapeRegExp).join('-?')

/** The name as a key, a variable or a string, and not as the end of `v-bem`. */
const asKey = (name: string): string => `(?<![\\w$/-])${anySpelling(name)}(?:['"]|\\s*[,:=}])`

/** Whether a component lists the directive, or may, in its `directives` option. */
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
    // A script's `directives` option may be a mixin's, and so serve any component.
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
