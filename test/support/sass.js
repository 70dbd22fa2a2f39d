import { dirname } from 'node:path'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'

/** The CSS that real Sass makes of a component's styles. */
export const compileStyles = (source, filename) =>
  parse(source, { sourceMap: false })
    .descriptor.styles.map(
      ({ content }) =>
        sass.compileString(content, { loadPaths: [dirname(filename)], logger: sass.Logger.silent })
          .css,
    )
    .join('\n')
