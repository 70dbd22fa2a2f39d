// Compiles the styles before and after a prune. Only dead selectors may be gone from the CSS.
import { extname } from 'node:path'
import { compileToCss } from '../project/sheets/compile-sheet'
import { Importer } from '../project/sheets/importer'
import { sheetsOfFile, usageOf } from '../project/sheets/importers'
import { sourceOfFile } from '../project/sheets/sheet'
import { memoize } from '../source/memoize'
import type { FileChange } from '../source/problem'
import { SourceFile, textOf } from '../source/source-file'
import { deadPartOf, type DeadSelector } from '../style-check/dead-selectors'
import { ancestorsOf, type Selector, type Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { languageOf } from '../stylesheet/syntaxes/syntax'
import type { View } from '../workspace/view'

/** The lines of a file's CSS, and why one of its styles does not compile, if that is so. */
interface CompiledLines {
  lines: string[]
  failure?: string
}

/** Compilers differ in the spaces and quotes that they print. */
const normalText = ({ text }: Selector): string =>
  text.replace(/\s*([>+~,()])\s*/g, '$1').replace(/["']/g, '')

export class PruneVerifier {
  private readonly classes: Set<string | undefined>
  private readonly texts: Set<string>
  private readonly before = memoize((path: string) => this.compile(this.view, path))
  private readonly entriesOf = memoize(
    async (path: string) => (await usageOf(this.view, path)).entries,
  )

  constructor(
    private readonly view: View,
    dead: DeadSelector[],
  ) {
    this.classes = new Set(dead.map(({ className }) => className))
    this.texts = new Set(dead.map(({ selector }) => normalText(selector)))
  }

  /** Why we cannot tell what an edit of a file would do to the CSS, if we cannot. */
  async whyUnverifiable(path: string): Promise<string | undefined> {
    if ((await this.rootsOf(path)).length) return undefined
    const [entry = path] = await this.entriesOf(path)
    const { failure } = await this.before(entry)
    return `It cannot be compiled here, so the result cannot be verified: ${failure}`
  }

  /** @param context Other changes, which have passed before. */
  async losesOnlyDead(changes: FileChange[], context: FileChange[] = []): Promise<boolean> {
    const edited = this.view.withTexts([...context, ...changes].map(({ after }) => after))
    const roots = new Set<string>()
    for (const { before } of changes) {
      for (const root of await this.rootsOf(before.path)) roots.add(root)
    }
    for (const root of roots) {
      const [before, after] = [await this.before(root), await this.compile(edited, root)]
      if (before.lines.join('\n') !== after.lines.join('\n')) return false
    }
    return true
  }

  /** The files to compile to get a file's CSS. If no entry compiles, the file may by itself. */
  private async rootsOf(path: string): Promise<string[]> {
    const compiles = async (root: string): Promise<boolean> => !(await this.before(root)).failure
    const roots: string[] = []
    for (const entry of await this.entriesOf(path)) {
      if (await compiles(entry)) roots.push(entry)
    }
    // We do not follow the `@import` of plain CSS, as no compiler does.
    const isPlain = languageOf(extname(path).slice(1)) === 'css'
    return (isPlain || !roots.length) && (await compiles(path)) ? [...roots, path] : roots
  }

  private async compile(view: View, path: string): Promise<CompiledLines> {
    const compiled: CompiledLines = { lines: [] }
    for (const sheet of await sheetsOfFile(view, path)) {
      const result =
        sheet.language === 'css'
          ? { css: sheet.text }
          : await compileToCss(sheet, new Importer(view, path))
      const style =
        'css' in result && readStyle(sourceOfFile(new SourceFile('compiled.css', result.css)))
      if (style && 'rules' in style) {
        compiled.lines.push(...this.liveLinesOf(style))
      } else {
        compiled.failure = 'reason' in result ? result.reason : 'Its CSS does not parse.'
        compiled.lines.push(sheet.text)
      }
    }
    return compiled
  }

  /** Each declaration with the at-rules and the live selectors around it. `@extend` may reorder a list. */
  private liveLinesOf({ declarations, atRules }: Style): string[] {
    const statements = [...declarations, ...atRules.filter(({ children }) => !children)]
    return statements
      .sort((a, b) => a.range.start - b.range.start)
      .flatMap(statement => {
        const outer = ancestorsOf(statement)
        const rule = outer.find(node => node.type === 'rule')
        const live = rule?.selectors.filter(selector => !this.isDead(selector)).map(normalText)
        if (live?.length === 0) return []
        const conditions = outer
          .filter(node => node.type === 'at-rule')
          .map(({ range }) => textOf(range))
        return [...conditions, [...new Set(live)].sort().join(), textOf(statement.range)].join(
          ' { ',
        )
      })
  }

  private isDead(selector: Selector): boolean {
    return (
      this.texts.has(normalText(selector)) ||
      !!deadPartOf(selector, ({ value }) => this.classes.has(value))
    )
  }
}
