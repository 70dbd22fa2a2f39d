// Reads the command line, and rejects a wrong one.

import { parseArgs } from 'node:util'
import { PRESET_NAMES, type Preset } from '../options/presets'
import { expectedOneOf } from '../source/nearest'
import { messageOf } from '../source/problem'
import { FORMATS, type Format } from './formats'
import { UsageError } from './usage-error'

const OPTIONS = {
  'fix': { type: 'boolean', default: false },
  'preset': { type: 'string' },
  'format': { type: 'string', short: 'f', default: 'pretty' },
  'max-warnings': { type: 'string' },
  'quiet': { type: 'boolean', default: false },
  'cache': { type: 'boolean', default: false },
  'cache-location': { type: 'string' },
  'suppress': { type: 'boolean' },
  'prune-suppressions': { type: 'boolean' },
  'write': { type: 'boolean' },
  'verbose': { type: 'boolean' },
  'stdio': { type: 'boolean' },
  // Some editors add it. The protocol tells the server the same.
  'clientProcessId': { type: 'string' },
  'config': { type: 'string', short: 'c' },
  'help': { type: 'boolean', short: 'h' },
  'version': { type: 'boolean', short: 'v' },
} as const

type OptionName = keyof typeof OPTIONS

const CHECK_OPTIONS: OptionName[] = [
  'fix',
  'preset',
  'format',
  'max-warnings',
  'quiet',
  'verbose',
  'cache',
  'cache-location',
  'config',
]

/** The commands, each with the options that it takes. */
const COMMANDS = {
  check: [...CHECK_OPTIONS, 'suppress', 'prune-suppressions'],
  migrate: ['write', 'verbose', 'config'],
  init: ['write'],
  prune: ['write', 'config'],
  rename: ['write', 'config'],
  explain: ['format', 'config'],
  rules: CHECK_OPTIONS,
  lsp: ['stdio', 'clientProcessId'],
} satisfies Record<string, OptionName[]>

export type Command = keyof typeof COMMANDS

/** How the error of Node's `parseArgs` starts. */
const UNKNOWN_OPTION = /^Unknown option '([^']*)'/

export type ParsedArguments = ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true; tokens: true }>
>

export function noSuch(kind: string, given: string, allowed: string[]): UsageError {
  return new UsageError(`There is no ${kind} "${given}".${expectedOneOf(given, allowed)}`)
}

export function parseArguments(args: string[]): ParsedArguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true })
  } catch (error) {
    const unknown = UNKNOWN_OPTION.exec(messageOf(error))?.[1]
    if (!unknown) throw new UsageError(messageOf(error))
    const known = Object.keys(OPTIONS).map(name => `--${name}`)
    throw new UsageError(`There is no option ${unknown}.${expectedOneOf(unknown, known)}`)
  }
}

const takes = (command: string, option: string): boolean =>
  (COMMANDS[command as Command] as string[]).includes(option)

/** It rejects the options of other commands, or `migrate --fix` would silently write nothing. */
export function parseCommand(name: string, { tokens }: ParsedArguments): Command {
  const commands = Object.keys(COMMANDS)
  if (!commands.includes(name)) throw noSuch('command', name, commands)

  for (const token of tokens) {
    if (token.kind !== 'option' || takes(name, token.name)) continue
    // `rules` accepts the options of `check`, and ignores most of them.
    const owners = commands.filter(command => command !== 'rules' && takes(command, token.name))
    throw new UsageError(`${token.rawName} is an option of ${owners.join(', ')}.`)
  }
  return name as Command
}

export function parseFormat(name: string): Format {
  if (!Object.hasOwn(FORMATS, name)) throw noSuch('format', name, Object.keys(FORMATS))
  return FORMATS[name]()
}

export function parsePreset(name: string | undefined): Preset | undefined {
  if (name === undefined) return undefined
  const preset = PRESET_NAMES.find(known => known === name)
  if (!preset) throw noSuch('preset', name, [...PRESET_NAMES])
  return preset
}

export function parseMaxWarnings(text: string | undefined): number {
  if (text === undefined) return Infinity
  if (!/^\d+$/.test(text)) {
    throw new UsageError(`--max-warnings takes a whole number from 0 up, not "${text}".`)
  }
  return Number(text)
}
