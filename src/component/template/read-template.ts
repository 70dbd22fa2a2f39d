import type { Range } from '../../source/source-file'
import type { CompilerOptions } from '../sfc/settings'
import { readHtml } from './html'
import { type Template, unknownTemplate } from './template'

export async function readTemplate(
  range: Range,
  lang: string,
  compiler: CompilerOptions,
): Promise<Template> {
  if (lang === 'html') return readHtml(range, compiler)
  if (lang !== 'pug' && lang !== 'jade') return unknownTemplate()
  const { readPug } = await import('./pug')
  return readPug(range, compiler)
}
