import { configFor, loadConfig, type ConfigFile } from '../options/config-file'
import { OptionError } from '../source/option-error'
import { load } from '../source/require'
import {
  parseArguments,
  parseCommand,
  parseFormat,
  parseMaxWarnings,
  parsePreset,
  type Command,
  type ParsedArguments,
} from './arguments'
import { cacheFileAt } from './cache/location'
import { runCheck } from './check'
import { runExplain } from './explain'
import { optionsOf } from './folder-options'
import { HELP } from './help'
import { runInit } from './init/run'
import type { SuppressionUpdate } from './ledger'
import { runLanguageServer } from './lsp'
import { runMigrate } from './migrate/run'
import { runPrune } from './prune'
import { runRename } from './rename'
import { listRules } from './rules'
import { outliveClosedPipes } from './terminal'
import { UsageError } from './usage-error'

type Values = ParsedArguments['values']

/** Runs one command, and gives its exit code. */
type Runner = (operands: string[], values: Values) => Promise<number> | number

const configOf = ({ config }: Values): ConfigFile | undefined =>
  config === undefined ? undefined : loadConfig(config)

function updateOf(values: Values): SuppressionUpdate | undefined {
  if (values.suppress) return 'suppress'
  return values['prune-suppressions'] ? 'prune' : undefined
}

const RUNNERS: Record<Command, Runner> = {
  check: (paths, values) =>
    runCheck(paths, {
      fix: values.fix,
      quiet: values.quiet,
      verbose: !!values.verbose,
      format: parseFormat(values.format),
      preset: parsePreset(values.preset),
      maxWarnings: parseMaxWarnings(values['max-warnings']),
      config: configOf(values),
      cachePath: values.cache ? cacheFileAt(values['cache-location']) : undefined,
      update: updateOf(values),
    }),

  migrate: (paths, values) =>
    runMigrate(paths, {
      write: !!values.write,
      verbose: !!values.verbose,
      config: configOf(values),
    }),

  init(paths, { write }) {
    if (paths.length) throw new UsageError("init takes no path. Run it in the project's folder.")
    return runInit(!!write)
  },

  prune: (paths, values) => runPrune(paths, { write: !!values.write, config: configOf(values) }),

  rename: (classes, values) =>
    runRename(classes, { write: !!values.write, config: configOf(values) }),

  explain: (classes, values) => runExplain(classes, values.format, configOf(values)),

  rules(_, values) {
    parseFormat(values.format)
    const options = optionsOf(configOf(values) ?? configFor('.'), parsePreset(values.preset))
    process.stdout.write(listRules(options, values.format === 'json'))
    return 0
  },

  lsp(paths, { stdio }) {
    if (stdio && !paths.length) return runLanguageServer()
    throw new UsageError('Run it as "vue-bem lsp --stdio". It is for an editor to start.')
  },
}

async function run(args: string[]): Promise<number> {
  const parsed = parseArguments(args)
  const { values, positionals } = parsed
  if (values.help) {
    process.stdout.write(HELP)
    return 0
  }
  if (values.version) {
    process.stdout.write(`${load('unplugin-vue-bem/package.json').version}\n`)
    return 0
  }

  const [name, ...operands] = positionals
  if (!name) throw new UsageError(`Name a command.\n\n${HELP.trimEnd()}`)
  return RUNNERS[parseCommand(name, parsed)](operands, values)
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
