// Warns that a scanner drops CSS because its config does not name the class list.
import { adviceFor, bracketsAfter, type ManualScanner, type Tool } from '../../project/scanners'
import { identityOf } from '../../source/paths'
import { matchesAny, toPattern, type Pattern } from '../../source/patterns'
import type { Problem } from '../../source/problem'
import { isTestFile, sourceKindOf } from '../../workspace/file-kinds'
import { wordsOf, type ClassList } from './class-list'
import { droppableBy } from './styled'

/** We assume that the scanner reads these kinds of file. */
const SCANNED_KINDS = new Set(['sfc', 'script', 'markup', 'pug'])
const SAFELIST_START = /\b(?:safelist|whitelist\w*)["']?\s*[:=]\s*(?:\{[^[]*)?\[/g
/** A regular expression in an array or an object. With the `g` flag it is an extractor, so skip it. */
const REGEXP_ITEM = /(?<=[[,:]\s*)\/(?![/*])(?:\\.|[^/\n])+\/i?(?=\s*[,}\]])/g
const NAMES_VUE_FILES = /\.vue\b|[{,]vue[,}]/

/** Returns a function that tells whether a class is on the config's safelist. */
export function safelistTest(config: string): (name: string) => boolean {
  const names = wordsOf(bracketsAfter(config, SAFELIST_START).join(' '))
  const sources = /safelist|whitelist/.test(config) ? (config.match(REGEXP_ITEM) ?? []) : []
  const patterns = sources.flatMap((source): Pattern[] => {
    try {
      return [toPattern(source)]
    } catch {
      // It only looked like a regular expression.
      return []
    }
  })
  return name => names.has(name) || matchesAny(patterns, name)
}

/** The generated classes that have CSS, and that the scanner finds in no file. */
function lostClasses(list: ClassList, scanner: ManualScanner): string[] {
  const { tool, files, text: config, pluginClasses } = scanner
  const configWords = wordsOf(config)
  const atRisk = list.files.flatMap(({ styled }) => [...droppableBy(tool, styled)])
  // A config can define CSS too: a UnoCSS shortcut, or a selector in a Tailwind plugin.
  const isDefinedInConfig = (name: string): boolean =>
    tool !== 'PurgeCSS' && configWords.has(name) && definitionOf(name, tool).test(config)
  const hasRule = new Set([...atRisk, ...pluginClasses])

  const configPaths = new Set(files.map(({ path }) => identityOf(path)))
  const scanned = list.files.filter(
    ({ path }) =>
      SCANNED_KINDS.has(sourceKindOf(path)!) && !isTestFile(path) && !configPaths.has(path),
  )
  // PurgeCSS may scan the built code, which contains every class without a run-time value.
  const scansBuild = tool === 'PurgeCSS' && !NAMES_VUE_FILES.test(config)
  const isInBuild = (name: string): boolean => scansBuild && list.generated.has(name)
  const isSafe = safelistTest(config)

  return list.classes
    .filter(name => hasRule.has(name) || isDefinedInConfig(name))
    .filter(name => !isInBuild(name) && !isSafe(name))
    .filter(name => !scanned.some(({ words }) => words.has(name)))
}

function definitionOf(name: string, tool: Tool): RegExp {
  return new RegExp(tool === 'Tailwind' ? `["']\\.${name}\\b` : `["'\\s{,]${name}["']?\\s*[:,]`)
}

export function missingLine(list: ClassList, scanner: ManualScanner): Problem | undefined {
  const { tool, config, option, line } = scanner
  const [first, ...others] = line === 'present' ? [] : lostClasses(list, scanner)
  if (!first) return undefined
  const more = others.length ? ` and ${others.length} more` : ''
  const message =
    `${tool} cannot see the classes that directives and b() make, so it leaves out the CSS of ` +
    `".${first}"${more}. ${adviceFor(scanner)}`
  const start = Math.max(0, config.text.search(new RegExp(`\\b${option.split('.')[0]}["']?\\s*:`)))
  return { rule: 'vue-bem/config', severity: 'warn', message, range: config.range(start, start) }
}
