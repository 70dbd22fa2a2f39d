// Evaluates the constants and functions of a module, to learn what a BEM helper returns. Each is
// evaluated only when it is used, and can reach nothing that may differ at run time: no package, no
// variable that changes, and no global such as `window`. Reaching for one throws.
import { createContext, runInContext } from 'node:vm'
import type { Node } from '@babel/types'
import { declaredNames, keyOf } from '../../component/script/javascript'
import { parseProgram } from '../../component/script/parse'
import { importedFile } from '../../project/type-files'
import { refusal } from '../../source/limits'
import { memoize } from '../../source/memoize'
import { lazy, load } from '../../source/require'
import type { View } from '../../workspace/view'
import { namesWithState } from './state'

/** A script, as its statements and the text that their offsets are in. */
export interface ModuleText {
  code: string
  statements: Node[]
}

const TIME_LIMIT_MS = 1000
const PURE_GLOBALS = new Set(
  'undefined NaN Infinity Array Boolean JSON Map Number Object Proxy Reflect RegExp Set String Symbol'.split(
    ' ',
  ),
)

const realm = lazy(() => createContext())
const jiti = lazy(() =>
  (load('jiti') as typeof import('jiti')).createJiti(process.cwd(), { fsCache: false }),
)

/** Runs a task that calls the user's code, which may never end. */
export function withTimeLimit<Result>(task: () => Result): Result {
  realm().task = task
  return runInContext('task()', realm(), { timeout: TIME_LIMIT_MS })
}

/** Each statement becomes a function from its module's scope to the values that it declares. */
const compileStatement = memoize((code: string): ((scope: object) => Record<string, unknown>) => {
  const plain = jiti().transform({ source: `function declare() { ${code} }`, ts: true })
  return runInContext(
    `(function (scope) { with (scope) { return (function () { ${plain}; return declare() })() } })`,
    realm(),
  )
})

export class PureModule {
  private readonly bindings = new Map<string, () => unknown>()
  private readonly exports = new Map<string, () => unknown>()
  /** The requests of `export * from`. */
  private readonly forwarded: string[] = []
  private readonly changed: Set<string>

  constructor(
    private readonly view: View,
    private readonly path: string,
    texts: ModuleText[],
  ) {
    this.changed = namesWithState(texts.flatMap(({ statements }) => statements))
    for (const { code, statements } of texts) {
      for (const statement of statements) this.add(statement, code)
    }
  }

  valueOf(name: string): unknown {
    const evaluate = this.bindings.get(name)
    if (!evaluate || this.changed.has(name)) throw new Error(`"${name}" is not a constant.`)
    return evaluate()
  }

  /** A function that evaluates an export, if the module has it. */
  exported(name: string): (() => unknown) | undefined {
    const forwarded = (): (() => unknown) | undefined =>
      this.forwarded.map(request => this.imported(request)?.exported(name)).find(Boolean)
    return this.exports.get(name) ?? forwarded()
  }

  private importOf(request: string, name: string): () => unknown {
    return () => {
      const evaluate = this.imported(request)?.exported(name)
      if (!evaluate)
        throw new Error(`"${request}" is no file of the project that exports "${name}".`)
      return evaluate()
    }
  }

  private add(statement: Node, code: string): void {
    const textOfNode = (node: Node): string => code.slice(node.start!, node.end!)
    switch (statement.type) {
      case 'ImportDeclaration':
        for (const item of statement.specifiers) {
          const name = item.type === 'ImportSpecifier' ? keyOf({ key: item.imported })! : 'default'
          if (item.type === 'ImportNamespaceSpecifier') continue
          this.bindings.set(item.local.name, this.importOf(statement.source.value, name))
        }
        return
      case 'ExportAllDeclaration':
        this.forwarded.push(statement.source.value)
        return
      case 'ExportDefaultDeclaration': {
        if (this.changed.has('default')) return
        const value = this.lazily(`const value = ${textOfNode(statement.declaration)}`, ['value'])
        this.exports.set('default', () => value().value)
        return
      }
      case 'ExportNamedDeclaration':
        for (const name of statement.declaration
          ? this.declare(statement.declaration, textOfNode)
          : []) {
          this.exports.set(name, () => this.valueOf(name))
        }
        for (const item of statement.specifiers.filter(item => item.type === 'ExportSpecifier')) {
          const { name } = item.local
          const from = statement.source?.value
          this.exports.set(
            keyOf({ key: item.exported })!,
            from ? this.importOf(from, name) : () => this.valueOf(name),
          )
        }
        return
      default:
        this.declare(statement, textOfNode)
    }
  }

  /** Binds the names of a function, an enum or a `const`, and gives them. */
  private declare(statement: Node, textOfNode: (node: Node) => string): string[] {
    const isConstant = statement.type === 'VariableDeclaration' && statement.kind === 'const'
    const declarations = isConstant
      ? statement.declarations
      : /^(?:Function|TSEnum)Declaration$/.test(statement.type)
        ? [statement]
        : []
    return declarations.flatMap(declaration => {
      const names =
        declaration.type === 'TSEnumDeclaration'
          ? [declaration.id.name]
          : declaredNames(declaration)
      // The helper may read what is changed through another name of the same declaration.
      if (names.some(name => this.changed.has(name))) return names

      const values = this.lazily((isConstant ? 'const ' : '') + textOfNode(declaration), names)
      for (const name of names) {
        // A name of `setup()` may hide one of the module.
        if (this.bindings.has(name)) this.changed.add(name)
        this.bindings.set(name, () => values()[name])
      }
      return names
    })
  }

  private lazily(statement: string, names: string[]): () => Record<string, unknown> {
    return lazy(() => compileStatement(`${statement}\n;return { ${names.join(', ')} }`)(this.scope))
  }

  private readonly scope = new Proxy(
    {},
    {
      has: (_, name: string) => this.bindings.has(name) || !PURE_GLOBALS.has(name),
      get: (_, name) => (typeof name === 'string' ? this.valueOf(name) : undefined),
    },
  )

  private readonly imported = memoize((request: string): PureModule | undefined => {
    const file = importedFile(this.view, request, this.path)
    const program = file && !refusal(file) && parseProgram(file.text, 'ts')
    if (!file || !program) return undefined
    return new PureModule(this.view, file.path, [{ code: file.text, statements: program.body }])
  })
}
