// `vue-bem explain`
import { dirname } from 'node:path'
import { explainClass, type ExplainedClass } from '../core/explain/explain'
import type { ClassPlace, ClassPlaces } from '../core/explain/places'
import { lineOf, type Verdict } from '../core/explain/verdict'
import { describeUnknown } from '../navigate/find-class'
import type { ConfigFile } from '../options/config-file'
import { noSuch } from './arguments'
import { openProject, withoutDot } from './rename'
import { paint, print, printable, shownPath, type TextStyle } from './terminal'
import { UsageError } from './usage-error'

const HEADINGS: Record<keyof ClassPlaces, string> = {
  writes: 'Written at',
  mayBuild: 'May be built at',
  styles: 'Styled at',
  names: 'Also named at',
}
const KINDS = Object.keys(HEADINGS) as (keyof ClassPlaces)[]
const COLOURS: Record<Verdict, TextStyle> = {
  live: 'green',
  dead: 'red',
  unstyled: 'yellow',
  uncertain: 'yellow',
}

function placeAsJson({ range: { file, start }, code }: ClassPlace): object {
  return { file: shownPath(file.path), ...file.position(start), code }
}

function asJson(explained: ExplainedClass): object {
  const { name, verdict, reason, parts } = explained
  const places = KINDS.map(kind => [kind, explained[kind].map(placeAsJson)])
  return { class: name, verdict, reason, ...Object.fromEntries(places), parts: parts.map(asJson) }
}

function treeOf(parts: ExplainedClass[], indent: string): string {
  const rows = parts.map(({ name, verdict, parts: below }, index) => {
    const isLast = index === parts.length - 1
    const mark = verdict === 'live' ? '' : `  ${paint(COLOURS[verdict], verdict)}`
    return `${indent}${isLast ? '└─' : '├─'} ${printable(name)}${mark}\n${treeOf(below, indent + (isLast ? '   ' : '│  '))}`
  })
  return rows.join('')
}

function asText(explained: ExplainedClass): string {
  const { name, verdict, reason, parts } = explained
  const lists = KINDS.filter(kind => explained[kind].length).map(kind => {
    const rows = explained[kind].map(
      ({ range, code }) => `  ${paint('cyan', printable(lineOf(range)))}  ${printable(code)}\n`,
    )
    return `${HEADINGS[kind]}\n${rows.join('')}`
  })
  const headline = `${paint('bold', printable(name))} is ${paint(COLOURS[verdict], verdict)}, since ${printable(reason)}\n`
  const tree = parts.length ? [`${printable(name)}\n${treeOf(parts, '')}`] : []
  return [headline, ...lists, ...tree].join('\n')
}

/** Runs `vue-bem explain`, and gives its exit code. */
export async function runExplain(
  classes: string[],
  format: string,
  config: ConfigFile | undefined,
): Promise<number> {
  if (classes.length !== 1) throw new UsageError('Give one class: vue-bem explain card__title')
  if (format !== 'pretty' && format !== 'json') throw noSuch('format', format, ['pretty', 'json'])
  const { reader, optionsFor } = openProject(config)
  const result = await explainClass(withoutDot(classes[0]), reader, path =>
    optionsFor(dirname(path)),
  )

  if (result.verdict !== 'unknown') {
    await print(format === 'json' ? `${JSON.stringify(asJson(result), null, 2)}\n` : asText(result))
    return 0
  }
  const { name, verdict, nearest } = result
  const text =
    format === 'json'
      ? JSON.stringify({ class: name, verdict, nearest }, null, 2)
      : printable(describeUnknown(name, nearest))
  await print(`${text}\n`)
  return 1
}
