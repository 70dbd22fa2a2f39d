import { dirname } from 'node:path'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'

/** The CSS that real Sass makes of a component's styles. */
export function compileStyles(source, filename, prelude = '') {
  const { styles } = parse(source, { sourceMap: false }).descriptor
  const options = { loadPaths: [dirname(filename)], logger: sass.Logger.silent }
  return styles.map(({ content }) => sass.compileString(prelude + content, options).css).join('\n')
}
