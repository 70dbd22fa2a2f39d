// The last output of `vue-bem migrate`: a suggested config, and the steps that are left to do.
import { extname } from 'node:path'
import { inspect } from 'node:util'
import { setUpSteps } from '../../init/set-up'
import type { ConfigFile } from '../../options/config-file'
import { mergeOptions, type ResolvedOptions } from '../../options/resolve'
import type { BemOptions } from '../../runtime/types'
import type { Problem } from '../../source/problem'
import type { View } from '../../workspace/view'
import { paint, printable, shownPath } from '../terminal'
import type { Tally } from './tally'

export function numberedSteps(steps: Iterable<string>): string {
  const lines = [...steps].map((step, index) => `  ${index + 1}. ${printable(step)}\n`)
  return lines.length ? `\n${paint('bold', 'Left to do:')}\n${lines.join('')}` : ''
}

export function nextSteps(
  view: View,
  converted: Map<string, ResolvedOptions>,
  lostCss: Problem[],
  { replacesCalls }: Tally,
  write: boolean,
): string {
  if (!converted.size) return ''
  const steps = new Set(write ? [] : ['Run this again with --write. Nothing has changed yet.'])
  for (const [folder, options] of converted) {
    for (const { text } of setUpSteps(view, folder, options.precompute)) steps.add(text)
  }
  for (const { message } of lostCss) steps.add(message)
  if (replacesCalls) steps.add('Remove each BEM helper that its component no longer calls.')
  steps.add('Review the changes, and run your formatter and your tests.')
  return numberedSteps(steps)
}

/** On one line, and without the keys that are `undefined`. */
function asCode(value: object): string {
  const plain = JSON.parse(JSON.stringify(value))
  return inspect(plain, { depth: null, compact: 9, breakLength: Infinity })
}

/** The suggested config, in the format of the existing config file and with its options kept. */
function configToWrite(fitting: BemOptions, config: ConfigFile | undefined): string {
  if (!config) {
    const code = `export default ${asCode({ bemOptions: fitting })}`
    return `This would fit, in vue-bem.config.js:\n\n  ${code}`
  }
  const { delimiters, ...rest } = mergeOptions(config.options, { bemOptions: fitting }).bemOptions!
  const bemOptions = Object.keys(delimiters!).length ? { ...rest, delimiters } : rest
  const path = shownPath(config.path)
  if (extname(path).toLowerCase() !== '.json') {
    const code = `bemOptions: ${asCode(bemOptions)},`
    return `This would fit, beside the other options in ${path}:\n\n  ${code}`
  }
  const json = JSON.stringify({ ...JSON.parse(config.text.trim()), bemOptions }, null, 2)
  return `This would fit, as the whole of ${path}:\n\n${json.replace(/^/gm, '  ')}`
}

/** Suggests a config that converts more classes, or that gives shorter directives. */
export function configAdvice(
  better: Map<ResolvedOptions, BemOptions>,
  { converted }: Tally,
  write: boolean,
): string {
  let advice = ''
  for (const [{ config }, bemOptions] of better) {
    advice += `\nThis project names its classes in a way of its own. ${configToWrite(bemOptions, config)}\n`
    const changesBlocks = bemOptions.namespace !== undefined || bemOptions.hyphenate !== undefined
    if (!converted || (write && !changesBlocks)) continue
    advice += write
      ? '\nUndo this run before you set it: it would change the classes of the directives.\n'
      : '\nSet it before you run with --write.\n'
  }
  return advice
}
