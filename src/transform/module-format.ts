// Compiled code is an ES module, unless TypeScript or Babel has since turned it into CommonJS.
import type { MagicString } from 'magic-string'

/** The mark that TypeScript and Babel put at the start of a module that they convert. */
const COMMONJS_MARK =
  /^\s*(?:Object\.defineProperty\(exports, ["']__esModule|exports\.__esModule =)/m
const ES_STATEMENT = /^(?:import\s*[{*"']|import\s+\w|export\s)/m

const isCommonJs = (code: string): boolean => COMMONJS_MARK.test(code) && !ES_STATEMENT.test(code)

/**
 * Adds an `import` or a `require`, without changing any line number. With an `import`, a bundler
 * would treat a CommonJS module as an ES module that has no exports.
 *
 * @param names The exported name for each local name.
 */
export function addImport(code: MagicString, names: Map<string, string>, source: string): void {
  if (!isCommonJs(code.original)) {
    const specifiers = [...names].map(([local, exported]) => `${exported} as ${local}`)
    code.prepend(`import { ${specifiers.join(', ')} } from ${JSON.stringify(source)};`)
    return
  }
  const required = `require(${JSON.stringify(source)})`
  for (const [local, exported] of names) addVariable(code, local, `${required}.${exported}`)
}

/** Declares a variable for the module's render functions, without changing any line number. */
export function addVariable(code: MagicString, name: string, value: string): void {
  const declaration = `var ${name} = ${value};`
  // In CommonJS, "use strict" has to stay first.
  if (isCommonJs(code.original)) code.append(`\n${declaration}`)
  else code.prepend(declaration)
}
