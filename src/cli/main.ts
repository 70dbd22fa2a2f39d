import { parseArgs } from 'node:util'
import { configFor, loadConfig } from '../options/config-file'
import { type Preset, PRESET_NAMES } from '../options/presets'
import { expectedOneOf } from '../source/nearest'
import { OptionError } from '../source/option-error'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import { cacheFileAt } from './cache/cache-file'
import { runCheck } from './check'
import { optionsOf } from './folder-options'
import { type Format, FORMATS } from './formats'
import { runLanguageServer } from './lsp'
import { runMigrate } from './migrate/run'
import { listRules } from './rules'
import { outliveClosedPipes } from './terminal'
import { UsageError } from './usage-error'

const HELP = `Checks the BEM of Vue components and stylesheets, and turns hand-written classes into v-bem.

Usage
  vue-bem check [files, folders, globs]     check them, or the current folder
  vue-bem migrate [files, folders, globs]   show how they would be converted
  vue-bem rules                             list the rules
  vue-bem lsp --stdio                       run the language server, for an editor

Options of check
  --fix                    mend what can be mended, in place
  --preset <name>          essential (defects only), recommended (default), strict or none
  --format <name>          pretty (default), json or github
  --max-warnings <number>  fail when there are more warnings than this
  --quiet                  show errors only
  --verbose                list the styles that could not be checked in full
  --cache                  check only what has changed since the last run with --cache
  --cache-location <path>  the cache's file or folder, in place of .vue-bem-cache

Options of migrate
  --write                  convert the files, in place
  --verbose                list the place of each class that stays as it is

Options of check, migrate and rules
  --config <file>          use this config file, not the nearest vue-bem.config.*

Options of all
  -h, --help               show this help
  -v, --version            show the version

Exit code
  0  no errors    1  errors, or too many warnings    2  a wrong call, or no matching file
`

const OPTIONS = {
  'fix': { type: 'boolean', default: false },
  'preset': { type: 'string' },
  'format': { type: 'string', short: 'f', default: 'pretty' },
  'max-warnings': { type: 'string' },
  'quiet': { type: 'boolean', default: false },
  'cache': { type: 'boolean', default: false },
  'cache-location': { type: 'string' },
  'write': { type: 'boolean' },
  'verbose': { type: 'boolean' },
  'stdio': { type: 'boolean' },
  // Some editors add it. The protocol tells the server the same.
  'clientProcessId': { type: 'string' },
  'config': { type: 'string', short: 'c' },
  'help': { type: 'boolean', short: 'h' },
  'version': { type: 'boolean', short: 'v' },
} as const

const COMMANDS = ['check', 'migrate', 'rules', 'lsp']

/** An option that is not listed here belongs to `check` and `rules`. */
const COMMAND_OF_OPTION: Record<string, string | undefined> = {
  write: 'migrate',
  stdio: 'lsp',
  clientProcessId: 'lsp',
}

/** How the error of Node's `parseArgs` starts. */
const UNKNOWN_OPTION = /^Unknown option '([^']*)'/

type ParsedArguments = ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true; tokens: true }>
>

function noSuch(kind: string, given: string, allowed: string[]): UsageError {
  return new UsageError(`There is no ${kind} "${given}".${expectedOneOf(given, allowed)}`)
}

function parse(args: string[]): ParsedArguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true })
  } catch (error) {
    const unknown = UNKNOWN_OPTION.exec(messageOf(error))?.[1]
    if (!unknown) throw new UsageError(messageOf(error))
    const known = Object.keys(OPTIONS).map(name => `--${name}`)
    throw new UsageError(`There is no option ${unknown}.${expectedOneOf(unknown, known)}`)
  }
}

/**
 * Rejects the options of other commands. Otherwise `migrate --fix` would silently write nothing.
 */
function refuseForeignOptions(command: string, { tokens }: ParsedArguments): void {
  for (const token of tokens) {
    if (token.kind !== 'option' || (token.name === 'config' && command !== 'lsp')) continue
    if (token.name === 'verbose' && command === 'migrate') continue
    const owner = COMMAND_OF_OPTION[token.name] ?? 'check'
    if (owner === (command === 'rules' ? 'check' : command)) continue
    throw new UsageError(`${token.rawName} is an option of ${owner}.`)
  }
}

function parseFormat(name: string): Format {
  if (!Object.hasOwn(FORMATS, name)) throw noSuch('format', name, Object.keys(FORMATS))
  return FORMATS[name]
}

function parsePreset(name: string | undefined): Preset | undefined {
  if (name === undefined) return undefined
  const preset = PRESET_NAMES.find(known => known === name)
  if (!preset) throw noSuch('preset', name, [...PRESET_NAMES])
  return preset
}

function parseMaxWarnings(text: string | undefined): number {
  if (text === undefined) return Infinity
  if (!/^\d+$/.test(text)) {
    throw new UsageError(`--max-warnings takes a whole number from 0 up, not "${text}".`)
  }
  return Number(text)
}

async function run(args: string[]): Promise<number> {
  const parsed = parse(args)
  const { values, positionals } = parsed
  if (values.help) {
    process.stdout.write(HELP)
    return 0
  }
  if (values.version) {
    process.stdout.write(`${load('unplugin-vue-bem/package.json').version}\n`)
    return 0
  }

  const [command, ...paths] = positionals
  if (!command) throw new UsageError(`Name a command.\n\n${HELP.trimEnd()}`)
  if (!COMMANDS.includes(command)) throw noSuch('command', command, COMMANDS)
  refuseForeignOptions(command, parsed)
  if (command === 'lsp') {
    if (values.stdio && !paths.length) return runLanguageServer()
    throw new UsageError('Run it as "vue-bem lsp --stdio". It is for an editor to start.')
  }
  const format = parseFormat(values.format)
  const preset = parsePreset(values.preset)
  const maxWarnings = parseMaxWarnings(values['max-warnings'])
  const config = values.config === undefined ? undefined : loadConfig(values.config)

  if (command === 'rules') {
    const options = optionsOf(config ?? configFor('.'), preset)
    process.stdout.write(listRules(options, format === FORMATS.json))
    return 0
  }
  if (command === 'migrate') {
    return runMigrate(paths, { write: !!values.write, verbose: !!values.verbose, config })
  }
  const { fix, quiet } = values
  const cachePath = values.cache ? cacheFileAt(values['cache-location']) : undefined
  const flags = {
    fix,
    quiet,
    verbose: !!values.verbose,
    format,
    maxWarnings,
    config,
    preset,
    cachePath,
  }
  return runCheck(paths, flags)
}

/** A user's mistake needs only its message. Anything else is a bug, and shows its stack. */
function describeError(error: unknown): string | undefined {
  if (error instanceof OptionError) return error.reason
  if (error instanceof UsageError) return error.message
  return (error as Error).stack
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  outliveClosedPipes()
  try {
    return await run(args)
  } catch (error) {
    process.stderr.write(`vue-bem: ${describeError(error)}\n`)
    return 2
  }
}
