// Finds the data files that the project imports but does not list: git ignores them, or they have
// a format that no check reads, such as CSV.
import { dirname, resolve } from 'node:path'
import { applyAliases, configAliases } from '../../project/sheets/aliases'
import type { SourceFile } from '../../source/source-file'
import { ALL_FILES } from '../../workspace/keys'
import type { Reader } from '../reader'

/** The groups are the path of a data file, and that of any file with `?raw`. */
const DATA_IMPORT =
  /(?:\bfrom|\bimport|\brequire|\bsrc=)[\s(]*["'](?:([^"'\n?]+\.(?:json[5c]?|ya?ml|toml|[ct]sv|txt))["'?]|([^"'\n?]+)\?raw)/g

export function unlistedDataFiles(reader: Reader): SourceFile[] {
  const { view, files } = reader
  const paths = reader.filesUnder().flatMap(importer => {
    const folder = dirname(importer)
    return [...view.textAt(importer).matchAll(DATA_IMPORT)].flatMap(([, data, raw]) => {
      const request = data ?? raw
      const aliased = applyAliases(view.settingsOf(importer).styleSetup.alias, request)
      return [resolve(folder, request), ...aliased, ...configAliases(view, request, folder)]
    })
  })
  const unlisted = [...new Set(paths)].filter(path => !files.has(ALL_FILES, path))
  return unlisted.flatMap(path => view.read(path) ?? [])
}
