// Finds the classes that Tailwind 3 plugins add. A plugin is code, so we run it with a fake
// `addComponents` and other helpers, which only record the selectors.
import { findInstalled, load } from '../source/require'
import type { SourceFile } from '../source/source-file'

type Plugin = ((helpers: object) => void) & { __isOptionsFunction?: boolean }
type PluginEntry = Plugin | { handler: Plugin }

interface TailwindConfig {
  plugins: PluginEntry[]
  prefix: string
  theme: object
}

const CLASS = /\.((?:[\w-]|\\.)+)/g
const MAY_HAVE_PLUGINS = /\b(?:plugins|presets)\b/

/** The selectors of CSS that is written as objects: `{ '.card': { '&__title': {} } }`. */
function selectorsOf(styles: unknown, parents: string[] = ['']): string[] {
  if (Array.isArray(styles)) return styles.flatMap(item => selectorsOf(item, parents))
  if (typeof styles !== 'object' || !styles) return []
  return Object.entries(styles).flatMap(([key, body]) => {
    if (typeof body !== 'object') return []
    if (key.startsWith('@')) return selectorsOf(body, parents)
    const own = key.split(',').flatMap(part => parents.map(parent => part.replaceAll('&', parent)))
    return [...own, ...selectorsOf(body, own)]
  })
}

function helpersFor(config: TailwindConfig, selectors: string[]): object {
  const valueAt = (path: string = '', fallback?: unknown): unknown =>
    (path.match(/[^.[\]]+/g) ?? []).reduce<any>((value, key) => value?.[key], config) ?? fallback
  const add = (styles: unknown): void => void selectors.push(...selectorsOf(styles))
  function match(makers: object, { values = {} }: { values?: object } = {}): void {
    const endings = Object.keys(values).map(key => (key === 'DEFAULT' ? '' : `-${key}`))
    for (const name of Object.keys(makers)) selectors.push(...endings.map(end => `.${name}${end}`))
  }
  const ignore = (): void => undefined
  const same = (text: string): string => text
  return {
    addComponents: add,
    addUtilities: add,
    matchComponents: match,
    matchUtilities: match,
    addBase: ignore,
    addDefaults: ignore,
    addVariant: ignore,
    matchVariant: ignore,
    config: valueAt,
    theme: (path: string, fallback?: unknown) => valueAt(`theme.${path}`, fallback),
    corePlugins: () => true,
    variants: () => [],
    e: same,
    prefix: same,
  }
}

function run(entry: PluginEntry, helpers: object): void {
  // `plugin.withOptions` gives a function that the config may list without calling it.
  const isFactory = typeof entry === 'function' && entry.__isOptionsFunction
  const plugin = isFactory ? (entry as unknown as () => PluginEntry)() : entry
  if (typeof plugin === 'function') plugin(helpers)
  else plugin.handler(helpers)
}

function readClasses(path: string): string[] {
  const loadConfig = findInstalled('tailwindcss/loadConfig', path)
  const resolveConfig = findInstalled('tailwindcss/resolveConfig', path)
  if (!resolveConfig) return []
  const selectors: string[] = []
  try {
    delete load.cache[path]
    // Before Tailwind 3.3, a config is always CommonJS.
    const written = loadConfig ? load(loadConfig)(path) : load(path)
    const config: TailwindConfig = load(resolveConfig)(written)
    for (const plugin of config.plugins) {
      try {
        run(plugin, helpersFor(config, selectors))
      } catch {
        // The plugin needs a helper that we do not fake. Keep the selectors recorded so far.
      }
    }
    const names = [...selectors.join(' ').matchAll(CLASS)].map(([, name]) => name)
    return [...new Set(names.flatMap(name => [name, config.prefix + name]))]
  } catch {
    // Tailwind reports a config that does not load.
    return []
  }
}

const cache = new Map<string, { text: string; classes: string[] }>()

/** @param files The config, and then the local files that it imports. */
export function pluginClassesOf(files: SourceFile[]): string[] {
  const [{ path }] = files
  const text = files.map(file => file.text).join('\n')
  if (!MAY_HAVE_PLUGINS.test(text)) return []
  if (cache.get(path)?.text !== text) cache.set(path, { text, classes: readClasses(path) })
  return cache.get(path)!.classes
}
