import { parseArgs } from 'node:util'
import { configFor, loadConfig } from '../options/config-file'
import { resolveOptions } from '../options/resolve'
import { expectedOneOf } from '../source/nearest'
import { OptionError } from '../source/option-error'
import { messageOf } from '../source/problem'
import { load } from '../source/require'
import { runCheck } from './check'
import { UsageError } from './files'
import { FORMATS } from './formats'
import { listRules } from './rules'

const HELP = `Checks the BEM of Vue components and stylesheets.

Usage
  vue-bem check [files, folders, globs]   check them, or the current folder
  vue-bem rules                           list the rules

Options
  --fix                    mend what can be mended, in place
  --format <name>          pretty (default), json or github
  --max-warnings <number>  fail when there are more warnings than this
  --quiet                  show errors only
  --config <file>          use this config file, not the nearest vue-bem.config.*
  -h, --help               show this help
  -v, --version            show the version

Exit code
  0  no errors    1  errors, or too many warnings    2  a wrong call, or no matching file
`

const OPTIONS = {
  'fix': { type: 'boolean', default: false },
  'format': { type: 'string', short: 'f', default: 'pretty' },
  'max-warnings': { type: 'string' },
  'quiet': { type: 'boolean', default: false },
  'config': { type: 'string', short: 'c' },
  'help': { type: 'boolean', short: 'h' },
  'version': { type: 'boolean', short: 'v' },
} as const

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const unknown = /^Unknown option '([^']*)'/.exec(messageOf(error))?.[1]
    throw new UsageError(
      unknown
        ? `There is no option ${unknown}.${expectedOneOf(
            unknown,
            Object.keys(OPTIONS).map(name => `--${name}`),
          )}`
        : messageOf(error),
    )
  }
}

async function run(args: string[]): Promise<number> {
  const {
    values,
    positionals: [command, ...paths],
  } = parse(args)
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${load('unplugin-vue-bem/package.json').version}\n`)
    return 0
  }
  if (!command) throw new UsageError(`Name a command.\n\n${HELP.trimEnd()}`)
  if (command !== 'check' && command !== 'rules')
    throw new UsageError(
      `There is no command "${command}".${expectedOneOf(command, ['check', 'rules'])}`,
    )
  if (!Object.hasOwn(FORMATS, values.format))
    throw new UsageError(
      `There is no format "${values.format}".${expectedOneOf(values.format, Object.keys(FORMATS))}`,
    )
  const max = values['max-warnings']
  if (max !== undefined && !/^\d+$/.test(max))
    throw new UsageError(`--max-warnings takes a whole number from 0 up, not "${max}".`)

  const config = values.config === undefined ? undefined : loadConfig(values.config)
  if (command === 'check')
    return runCheck(paths.length ? paths : ['.'], {
      fix: values.fix,
      quiet: values.quiet,
      format: FORMATS[values.format],
      maxWarnings: Number(max ?? Infinity),
      config,
    })
  process.stdout.write(
    listRules(
      resolveOptions({}, { config: config ?? configFor('.'), root: process.cwd(), scope: 'all' }),
      values.format === 'json',
    ),
  )
  return 0
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    const text =
      error instanceof OptionError
        ? error.reason
        : error instanceof UsageError
          ? error.message
          : (error as Error).stack
    process.stderr.write(`vue-bem: ${text}\n`)
    return 2
  }
}
