import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'unplugin-vue-bem/api'

const ID = 'virtual:inspected'

/** Gives the page each example's source, and what the real plugin makes of it. */
export default function inspect() {
  return {
    name: 'inspect',
    resolveId: id => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined
      const folder = join(import.meta.dirname, 'src/examples')
      const entries = await Promise.all(
        readdirSync(folder).map(async name => {
          const filename = join(folder, name)
          this.addWatchFile(filename)
          const source = readFileSync(filename, 'utf8')
          const { code, diagnostics } = await transform(source, { filename })
          return [
            name,
            { source, code, diagnostics: diagnostics.map(item => ({ ...item, file: name })) },
          ]
        }),
      )
      return `export default ${JSON.stringify(Object.fromEntries(entries))}`
    },
  }
}
