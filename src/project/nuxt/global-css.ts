import { join } from 'node:path'
import { toArray } from '../../source/lists'
import { STYLE_EXTENSIONS } from '../../stylesheet/syntaxes/syntax'
import { isStylesheet } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import { Importer } from '../sheets/importer'
import { withLayers } from './app'
import { configIn, optionOf } from './config'
import { valueAt } from './static-value'

/** Nuxt also takes a path without its extension. */
const spellingsOf = (request: string): string[] =>
  isStylesheet(request) ? [request] : STYLE_EXTENSIONS.map(extension => `${request}.${extension}`)

/** The real paths of the sheets in the `css` option of the Nuxt app in a folder, and its layers'. */
export async function nuxtSheetsIn(view: View, folder: string): Promise<string[]> {
  const app = configIn(view, folder)
  // `~` is the app's folder in a layer too, so each entry is resolved as the app's import.
  const configPath = join(folder, 'nuxt.config')
  const requests = (app ? withLayers(view, app) : [])
    .flatMap(layer => toArray(optionOf(layer, 'css')))
    .map(entry => (typeof entry === 'string' ? entry : valueAt(entry, 'src')))
    .filter(request => typeof request === 'string')
  const importer = new Importer(view, configPath)
  for (const request of requests.flatMap(spellingsOf)) {
    await importer.scriptTarget(request, configPath)
  }
  return [...importer.paths]
}
