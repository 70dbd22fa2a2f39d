import type { MagicString } from 'magic-string'

/** Whether Vue's own `__name`, which `<script setup>` takes from the file, already is this name. */
export function vueNamesIt(source: string, path: string, name: string): boolean {
  return /<script\b[^<>]*\ssetup\b/.test(source) && /([^/\\]+)\.\w+$/.exec(path)?.[1] === name
}

/** Puts the name from the file on a compiled SFC's default export, where `useBem()` and `this.b()` find it. */
export function stampBlock(code: MagicString, name: string): void {
  if (code.original.includes('.__bemBlock = ')) return
  // Vue's compilers write the default export last, so an earlier match is the user's text.
  const found = [...code.original.matchAll(/\bexport\s+default\b|(?<=[{,]\s*)([\w$]+)\s+as\s+default\b/g)].at(-1)
  if (!found) return
  const component = found[1] ?? '__vueBemComponent'
  code.update(found.index, found.index + found[0].length, found[1] ? `${component} as __vueBemComponent` : `const ${component} =`)
  // `Vue.extend` gives a constructor, which keeps its options apart.
  code.append(`\nexport default /* @__PURE__ */ (function (c) { (typeof c === "function" && c.options || c).__bemBlock = ${JSON.stringify(name)}; return c })(${component});\n`)
}
