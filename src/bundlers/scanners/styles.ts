// Runs before PostCSS. It adds the class list to Tailwind 4's sources, and watches it for PurgeCSS.
import { extname } from 'node:path'
import { MagicString } from 'magic-string'
import type { UnpluginOptions } from 'unplugin'
import { splitSfc } from '../../component/sfc/sections'
import { Importer } from '../../project/sheets/importer'
import { type Sheet, sheetOfSource } from '../../project/sheets/sheet'
import { type Range, SourceFile } from '../../source/source-file'
import { toPosix } from '../../source/text'
import { PACKAGE } from '../package'
import type { Pipeline } from '../pipeline'
import { parseRequest } from '../request'

const STYLE_REQUEST = /\.(?:p?css|s[ac]ss|less|styl)(?:$|\?)|[?&]type=style&/
/** The languages in which we can add an at-rule in CSS's own syntax. */
const WITH_BRACES = /^(?:p?css|postcss|scss|less)$/
const LANGUAGE_IN_QUERY = /[?&]lang[.=](\w+)/
/** The imports that make Tailwind 4 generate utilities. */
const TAILWIND_REQUEST = /^tailwindcss(?:\/(?:index|utilities)(?:\.css)?)?$/

interface StyleText {
  range: Range
  lang: string
}

const makesUtilities = ({ code, imports }: Sheet): boolean =>
  /@tailwind\s+utilities/.test(code) ||
  imports.some(({ request }) => TAILWIND_REQUEST.test(request))

/** Whether this style makes Tailwind scan the project. A `@reference` does not. */
async function isTailwindEntry(style: StyleText, { config, scanners }: Pipeline): Promise<boolean> {
  if (!WITH_BRACES.test(style.lang)) return false
  const root = sheetOfSource({ ...style, scoped: false, module: false })!
  if (makesUtilities(root)) return true
  const importer = new Importer(config.view(scanners.resolve), root.file.path)
  const { sheets } = await importer.closure(root)
  return sheets.some(makesUtilities)
}

/** @param sectionsHoldSfc True in webpack, where `code` is the whole SFC even for a `<style>`. */
function stylesIn(code: string, id: string, sectionsHoldSfc: boolean): StyleText[] {
  const file = new SourceFile(parseRequest(id).path, code)
  if (sectionsHoldSfc && file.path.endsWith('.vue')) {
    return splitSfc(file).styles.map(({ content, lang = 'css' }) => ({ range: content, lang }))
  }
  const lang = LANGUAGE_IN_QUERY.exec(id)?.[1] ?? extname(file.path).slice(1)
  return [{ range: file.range(0, code.length), lang }]
}

export function stylePass(pipeline: Pipeline, hasLoaders: boolean): UnpluginOptions {
  const { scanners } = pipeline
  // Run before Tailwind's Vite plugin, which also has `enforce: 'pre'`.
  const order: object = { order: 'pre' }
  return {
    name: `${PACKAGE}-styles`,
    enforce: 'pre',
    transformInclude: id => scanners.isListRead && STYLE_REQUEST.test(id),
    transform: {
      ...order,
      filter: hasLoaders ? undefined : { id: STYLE_REQUEST },
      async handler(code, id) {
        const { listPath, hasTailwind4, manual } = await scanners.findings
        if (!listPath || parseRequest(id).isAsset) return undefined
        // PurgeCSS does not tell the bundler which files it has read.
        if (manual.some(({ tool }) => tool === 'PurgeCSS')) this.addWatchFile(listPath)
        if (!hasTailwind4) return undefined

        const edited = new MagicString(code)
        for (const style of stylesIn(code, id, hasLoaders)) {
          if (!(await isTailwindEntry(style, pipeline))) continue
          edited.appendLeft(style.range.end, `\n@source ${JSON.stringify(toPosix(listPath))};`)
        }
        // The line goes at the end of a style, and so needs no source map.
        return edited.hasChanged() ? { code: edited.toString(), map: null } : undefined
      },
    },
  }
}
