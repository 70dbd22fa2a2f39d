// Which rules of the project style a block, in any stylesheet or SFC.
import { parseClassName } from '../classes/class-name'
import type { Delimiters } from '../runtime/types'
import { addTo } from '../source/lists'
import { isExact } from '../source/unknown'
import type { Part, Style, StyleRule } from '../stylesheet/model'
import { allParts } from '../stylesheet/selectors/query'
import { isStylesheet } from '../workspace/file-kinds'
import { View } from '../workspace/view'
import { ProjectFiles } from './project-files'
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

  get blocks(): string[] {
    return [...this.byBlock.keys()]
  }

  partFor(block: string): BlockStyle {
    const spelling = this.byBlock.get(parseClassName(block, this.delimiters).block) ?? []
    return { style: this.style, rules: [...spelling, ...this.forAnyBlock] }
  }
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

/** The styles of the files under some keys of the table, with their selectors resolved. */
export async function stylesUnder(
  files: ProjectFiles,
  keys: string[],
  delimiters: Delimiters,
  isWanted: (path: string) => boolean,
): Promise<RulesByBlock[]> {
  const found: RulesByBlock[] = []
  for (const path of files.stylesUnder(keys).filter(isWanted)) {
    const styles = await files.shared(['styles by block', path], async ({ view }) => {
      const resolved = await resolvedStylesAt(view, path)
      return resolved.map(style => new RulesByBlock(style, delimiters))
    })
    found.push(...styles)
  }
  return found
}
