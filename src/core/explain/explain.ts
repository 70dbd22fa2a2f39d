// What the project does with one class, or with all classes of a block.
import { resolve } from 'node:path'
import { isSelector, parseWith, partsOf, type ClassRef } from '../../classes/class-ref'
import { nearestClasses, refsAround } from '../../navigate/find-class'
import type { Reader } from '../../navigate/reader'
import type { ResolvedOptions } from '../../options/resolve'
import { isInstalled } from '../../project/sheets/sheet'
import { isExact } from '../../source/unknown'
import { findPlaces, type ClassPlaces } from './places'
import { checkBlock, judge, type Judgement } from './verdict'

export interface ExplainedClass extends ClassPlaces, Judgement {
  name: string
  /** For a block, its elements and modifiers. For an element among those, its modifiers. */
  parts: ExplainedClass[]
}

export interface UnknownClass {
  name: string
  verdict: 'unknown'
  nearest: string[]
}

/** @param optionsOf The options of a file. */
export async function explainClass(
  name: string,
  reader: Reader,
  optionsOf: (path: string) => ResolvedOptions,
): Promise<ExplainedClass | UnknownClass> {
  const { settings: naming } = optionsOf(resolve('package.json'))
  const around = await refsAround(name, reader, naming)
  const isKnown = (ref: ClassRef): boolean => isExact(ref.name) && ref.form !== 'fragment'
  const first = around.find(ref => isKnown(ref) && [ref.name, partsOf(ref).block].includes(name))
  if (!first)
    return { name, verdict: 'unknown', nearest: await nearestClasses(name, around, reader) }

  const { block } = partsOf(first)
  const names = { naming: first.names.naming, block }
  const ofBlock = around.filter(ref => isKnown(ref) && parseWith(ref.name, names).block === block)
  const styled = ofBlock.filter(ref => isSelector(ref) && (name === block || ref.name === name))
  const paths = new Set(
    styled
      .map(({ range }) => range.file.path)
      .filter(path => !isInstalled(path, reader.files.root)),
  )
  const check = await checkBlock([...paths], reader.view, optionsOf)
  const users = reader.filesUsing(first)

  // A transition has many classes, and few are meant to have a style.
  const listed = ofBlock.filter(ref => !ref.transition)
  const classes = listed.flatMap(ref => [ref.name, parseWith(ref.name, names).base])
  const parentOf = (part: string): string => {
    const { base } = parseWith(part, names)
    return base === part ? block : base
  }
  async function explain(className: string): Promise<ExplainedClass> {
    const places = await findPlaces(className, block, around, reader, users)
    const children =
      name === block
        ? [...new Set(classes)].filter(part => part !== block && parentOf(part) === className)
        : []
    const parts: ExplainedClass[] = []
    for (const part of children.sort()) parts.push(await explain(part))
    return {
      name: className,
      ...(await judge(className, block, places, check, reader)),
      ...places,
      parts,
    }
  }
  return explain(name)
}
