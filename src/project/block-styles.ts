// Which rules of the project style a block, in any stylesheet or SFC.
import { parseClassName } from '../classes/class-name'
import { classesOfStyle } from '../classes/component-model'
import type { Delimiters } from '../runtime/types'
import { addTo } from '../source/lists'
import { lazy } from '../source/require'
import { isExact } from '../source/unknown'
import type { Part, Style, StyleRule } from '../stylesheet/model'
import { allParts } from '../stylesheet/selectors/query'
import { isStylesheet } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import type { ProjectFiles } from './project-files'
import { Importer } from './sheets/importer'
import { sheetsOfFile } from './sheets/importers'
import { readLoneSheet, readWholeStyle } from './styles/whole-style'

/** One style of another file, and what it has for one block. */
export interface BlockStyle {
  style: Style
  /** The rules that have a class of the block, or whose block we do not know. */
  rules: StyleRule[]
}

/** A style's rules, sorted by block, so that a sheet of many blocks is walked only once. */
export class RulesByBlock {
  private readonly byBlock = new Map<string, StyleRule[]>()
  private readonly forAnyBlock: StyleRule[] = []

  constructor(
    readonly style: Style,
    private readonly delimiters: Delimiters,
  ) {
    for (const rule of style.rules.filter(({ emits }) => emits)) {
      const parts = allParts(rule.selectors)
      const classes = parts.filter(({ kind }) => kind === 'class')
      const blocks = new Set(classes.map(({ value }) => parseClassName(value, delimiters).block))
      if (parts.some(mayBeOfAnyBlock) || ![...blocks].every(isExact)) this.forAnyBlock.push(rule)
      else for (const block of blocks) addTo(this.byBlock, block, rule)
    }
  }

  /** The blocks that have a selector for an element, such as `title`. */
  blocksWith(element: string): string[] {
    return this.blocksByElement().get(element) ?? []
  }

  partFor(block: string): BlockStyle {
    const spelling = this.byBlock.get(parseClassName(block, this.delimiters).block) ?? []
    return { style: this.style, rules: [...spelling, ...this.forAnyBlock] }
  }

  private readonly blocksByElement = lazy(() => {
    const blocks = new Map<string, string[]>()
    for (const name of classesOfStyle(this.style)) {
      const { block, element, modifier } = parseClassName(name, this.delimiters)
      if (element && !modifier) addTo(blocks, element, block)
    }
    return blocks
  })
}

const mayBeOfAnyBlock = ({ kind, value }: Part): boolean =>
  kind === 'unknown' || (kind === 'attribute' && value.startsWith('class'))

async function resolvedStylesAt(view: View, path: string): Promise<Style[]> {
  const sheets = await sheetsOfFile(view, path)
  const styles = sheets.flatMap(sheet => sheet.style() ?? []).filter(({ module }) => !module)
  if (!styles.length) return []

  const whole = isStylesheet(path)
    ? await readLoneSheet(styles[0], view)
    : await readWholeStyle(styles, undefined, new Importer(view, path))
  return whole.resolved
}

/** The styles of some files, with their selectors resolved. */
export async function stylesAt(
  files: ProjectFiles,
  paths: string[],
  delimiters: Delimiters,
): Promise<RulesByBlock[]> {
  const found: RulesByBlock[] = []
  for (const path of paths) {
    const styles = await files.shared(['styles by block', path], async ({ view }) => {
      const resolved = await resolvedStylesAt(view, path)
      return resolved.map(style => new RulesByBlock(style, delimiters))
    })
    found.push(...styles)
  }
  return found
}
