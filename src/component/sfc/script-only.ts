import { extname } from 'node:path'
import type { SourceFile } from '../../source/source-file'
import { readBlockName, UNKNOWN_BLOCK } from '../script/block-name'
import { isTypeScript } from '../script/parse'
import { readScript } from '../script/script'
import { unknownTemplate } from '../template/template'
import type { Component } from './component'
import type { ComponentSettings } from './settings'

/**
 * Reads a module as a component without a template. It may be a JSX component, a composable or a
 * mixin. Its block has to come from an option, since the build only uses the file's name for an
 * SFC.
 */
export function readScriptAsComponent(file: SourceFile, options: ComponentSettings): Component {
  const lang = extname(file.path).slice(1).replace('cts', 'ts')
  const script = readScript([{ code: file.text, lang, setup: false, external: false }])
  const block = readBlockName(script, undefined, options.settings)
  return {
    file,
    template: unknownTemplate(),
    directives: [],
    typescript: isTypeScript(lang),
    scriptSections: [],
    script,
    block: block.named ? block : UNKNOWN_BLOCK,
    styles: [],
    missesStyles: false,
    customSections: [],
    comments: [],
    externals: [],
    problems: [],
  }
}
