// In Vite, UnoCSS asks its extractors for each module's classes. We add an extractor for BEM.
import type { MagicString } from 'magic-string'
import type { Plugin } from 'vite'
import type { ClassList } from '../../core/class-list/class-list'
import { isExact, mightBe } from '../../source/unknown'
import { sourceKindOf } from '../../workspace/file-kinds'
import { PACKAGE } from '../package'
import { parseRequest } from '../request'
import type { ScannerSupport } from './support'

interface Extractor {
  name: string
  extract: (module: { id?: string }) => Promise<string[]>
}

interface UnoConfig {
  extractors: Extractor[]
  transformers?: object[]
  /** The first item of a shortcut is its name or a regular expression. */
  shortcuts: [string | RegExp, ...unknown[]][]
}

/** The part of the API of the `unocss:api` plugin that we use. */
interface UnoContext {
  ready: Promise<unknown>
  /** Whether UnoCSS scans this module. */
  filter: (code: string, id: string) => boolean
  extract: (code: string, id: string) => Promise<void>
  uno: {
    config: UnoConfig
    events: { on: (event: 'config', listener: (config: UnoConfig) => void) => void }
  }
}

function addClasses(config: UnoConfig, support: ScannerSupport, isScoped: boolean): void {
  if (config.extractors.some(({ name }) => name === PACKAGE)) return
  // A preset or a loop in the config can define shortcuts whose names are in no file.
  const names = config.shortcuts.map(([name]) => name).filter(name => typeof name === 'string')

  async function classesOf(id: string | undefined): Promise<string[]> {
    const { list } = await support.findings
    if (!id || !list) return []
    return list.generatedBy(parseRequest(id).path).flatMap(pattern => {
      const isOfOneBlock = !isExact(pattern) && isExact(pattern[0])
      const fitting = isOfOneBlock ? names.filter(name => mightBe(pattern, name)) : []
      return [...list.expand(pattern), ...fitting]
    })
  }
  config.extractors.push({ name: PACKAGE, extract: ({ id }) => classesOf(id) })
  if (!isScoped) return

  // In `vue-scoped` mode an extractor gets no file id, so add the classes in a comment.
  async function transform(code: MagicString, id: string): Promise<void> {
    const classes = id.endsWith('.vue') ? await classesOf(id) : []
    const safe = classes.filter(name => !name.includes('>'))
    if (safe.length) code.append(`\n<!-- ${safe.join(' ')} -->`)
  }
  config.transformers = [
    ...(config.transformers ?? []),
    { name: PACKAGE, enforce: 'pre', transform },
  ]
}

/** UnoCSS skips .js and .ts files by default, but a component may use the `b()` of such a file. */
async function extractScripts(context: UnoContext, list: ClassList): Promise<void> {
  for (const { path, generated } of list.files) {
    if (!generated.length || sourceKindOf(path) !== 'script' || context.filter('', path)) continue
    // UnoCSS stores the code by its id. The query keeps us from replacing the file's real code.
    await context.extract('', `${path}?${PACKAGE}`)
  }
}

export async function connectUnoCss(
  plugins: readonly Plugin[],
  support: ScannerSupport,
): Promise<void> {
  const context: UnoContext | undefined = plugins
    .find(({ name }) => name === 'unocss:api')
    ?.api?.getContext?.()
  if (!context) return
  support.listeners.push(list => extractScripts(context, list))
  await context.ready
  const isScoped = plugins.some(({ name }) => name === 'unocss:vue-scoped')
  addClasses(context.uno.config, support, isScoped)
  // UnoCSS creates a new config object when uno.config.js is edited.
  context.uno.events.on('config', config => addClasses(config, support, isScoped))
}
