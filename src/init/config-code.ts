// Edits a config file by inserting text at the places that Babel's tree gives. Nothing is printed
// again, so comments and layout stay. Tools that print the tree, such as recast, move both.

import type { Node, Program } from '@babel/types'
import {
  calledName,
  isCall,
  isFunction,
  keyOf,
  lastName,
  membersOf,
  receiverOf,
  returnsOf,
  someNode,
  unwrap,
  walk,
} from '../component/script/javascript'
import { parseProgram } from '../component/script/parse'
import { exportedBy } from '../project/nuxt/static-value'
import type { Edit } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { indentBefore, lineEndOf } from '../stylesheet/edits'

type ObjectNode = Extract<Node, { type: 'ObjectExpression' }>
type ArrayNode = Extract<Node, { type: 'ArrayExpression' }>

/** Calls that give their argument back, such as `defineConfig` and Quasar's `configure`. */
const WRAPPER = /^(?:define\w*Config|configure)$/
const COMMENT_OR_COMMA = /\/\/.*|\/\*[^]*?\*\/|,/g
const REST_OF_LINE = /[ \t]*(?:\/\/[^\r\n]*|\/\*.*?\*\/[ \t]*(?=\r?$))?/my

const isRequire = (statement: Node): boolean =>
  statement.type === 'VariableDeclaration' &&
  statement.declarations.every(({ init }) => init && calledName(init) === 'require')

export class ConfigCode {
  private readonly lineEnd: string

  private constructor(
    private readonly file: SourceFile,
    private readonly program: Program,
  ) {
    this.lineEnd = lineEndOf(file.text)
  }

  /** Gives nothing for a file that does not parse. */
  static of(file: SourceFile): ConfigCode | undefined {
    const program = parseProgram(file.text, /\.[cm]?ts$/.test(file.path) ? 'ts' : 'js')
    return program && new ConfigCode(file, program)
  }

  /** A string literal, in the quotes that the file uses. */
  quote(text: string): string {
    const first = this.findNodes(node => node.type === 'StringLiteral')[0]
    const mark = first ? this.file.text[first.start!] : "'"
    return mark + text + mark
  }

  /** The first of these names that the file does not use. */
  freeName(names: string[]): string | undefined {
    const isUsed = (name: string): boolean =>
      someNode(this.program, node => node.type === 'Identifier' && node.name === name)
    return names.find(name => !isUsed(name))
  }

  /** Adds an `import` after the last one, or a `require` in a CommonJS file. */
  addImport(name: string, source: string): Edit {
    const { body, directives } = this.program
    const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type))
    const before = body.slice(
      0,
      body.findIndex(node => exportedBy(node).length),
    )
    const last = before.findLast(
      node => node.type === 'ImportDeclaration' || (!isModule && isRequire(node)),
    )
    const semicolon = this.file.text[(last ?? body[0]).end! - 1] === ';' ? ';' : ''
    const from = this.quote(source)
    const line =
      (isModule ? `import ${name} from ${from}` : `const ${name} = require(${from})`) + semicolon

    const previous = last ?? directives.at(-1)
    if (previous) return this.insert(this.endOfLine(previous.end!), this.lineEnd + line)
    // A comment right above the first statement belongs to it, unless it has to be the first line.
    const start = /^\uFEFF?(?:(?:#!|\/\/\/|\/\/ *@ts-|\/\* *eslint).*\r?\n)*/.exec(
      this.file.text,
    )![0].length
    return this.insert(start, line + this.lineEnd.repeat(2))
  }

  /**
   * Adds an item to a list of the exported config, such as `build.vitePlugins`. A missing key is
   * added too. Gives nothing if the code computes a value on the way.
   */
  addToConfig(keys: string[], item: string): Edit[] | undefined {
    const exported = this.program.body.flatMap(exportedBy).at(-1)
    const config = exported && this.valueOf(exported)
    return config && this.addBelow(config, keys, item)
  }

  /** Adds an item to the list under some keys, at any depth. There must be only one such list. */
  addToOnlyList(keys: string[], item: string): Edit[] | undefined {
    const owners = this.findNodes(
      node => membersOf(node).some(([key]) => key === keys[0]) && node.type === 'ObjectExpression',
    )
    const lists = owners.flatMap(owner => this.listBelow(owner, keys) ?? [])
    return lists.length === 1 ? this.append(lists[0], item) : undefined
  }

  private listBelow(node: Node | undefined, keys: string[]): ArrayNode | undefined {
    if (!node || node.type === 'ArrayExpression') return keys.length ? undefined : node
    // Tailwind's `content` may be an object, whose `files` is the list.
    const member = membersOf(node).find(([key]) => key === (keys[0] ?? 'files'))
    return member && this.listBelow(this.valueOf(member[1]), keys.slice(1))
  }

  private addBelow(node: Node, keys: string[], item: string): Edit[] | undefined {
    if (!keys.length) return node.type === 'ArrayExpression' ? this.append(node, item) : undefined
    if (node.type !== 'ObjectExpression') return undefined

    // A spread may hold the same key. One of the two would then replace the other.
    const at = node.properties.findLastIndex(member => keyOf(member) === keys[0])
    if (node.properties.slice(at + 1).some(member => keyOf(member) === undefined)) return undefined
    if (at < 0) {
      const [first, ...inner] = keys
      const value = inner.reduceRight((text, key) => `{ ${key}: ${text} }`, `[${item}]`)
      return this.append(node, `${first}: ${value}`)
    }
    const member = node.properties[at]
    // A function, as for `configureWebpack`, may also change the config that it is given.
    if (member.type !== 'ObjectProperty' || isFunction(unwrap(member.value))) return undefined
    const value = this.valueOf(member.value)
    return value && this.addBelow(value, keys.slice(1), item)
  }

  /** The literal that an expression gives, through wrappers, constants and a function's one result. */
  private valueOf(wrapped: Node, seen: Node[] = []): Node | undefined {
    const node = unwrap(wrapped)
    if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') return node
    const sources = seen.includes(node) ? [] : this.sourcesOf(node)
    return sources.length === 1 ? this.valueOf(sources[0], [...seen, node]) : undefined
  }

  private sourcesOf(node: Node): Node[] {
    if (isFunction(node)) return returnsOf(node)
    if (node.type === 'Identifier') return this.constantsNamed(node.name)
    if (!isCall(node)) return []

    const name = calledName(node)
    if (WRAPPER.test(name)) return node.arguments.slice(0, 1)
    // Vite joins the lists of both configs.
    if (name === 'mergeConfig') return node.arguments.slice(1, 2)
    const isFilter = name === 'filter' && lastName(node.arguments[0] ?? node) === 'Boolean'
    return isFilter ? [receiverOf(node) ?? node] : []
  }

  private constantsNamed(name: string): Node[] {
    return this.findNodes(node => node.type === 'VariableDeclaration' && node.kind === 'const')
      .flatMap(node => (node.type === 'VariableDeclaration' ? node.declarations : []))
      .flatMap(({ id, init }) => (id.type === 'Identifier' && id.name === name && init) || [])
  }

  /** Adds an item at the end, on a line of its own if the last item has one. */
  private append(list: ObjectNode | ArrayNode, item: string): Edit[] {
    const { file } = this
    const isObject = list.type === 'ObjectExpression'
    const last = (isObject ? list.properties : list.elements).findLast(Boolean)
    const lineOf = (offset: number): number => file.position(offset).line
    const close = list.end! - 1
    if (!last) {
      if (lineOf(close) === lineOf(list.start!))
        return [this.insert(list.start! + 1, isObject ? ` ${item} ` : item)]
      const indent = indentBefore(file.range(close, close))
      const step = /^(?:\t| +)(?=[\w'"])/m.exec(file.text)?.[0] ?? '  '
      return [this.insert(close, `${step}${item},${this.lineEnd}${indent}`)]
    }

    // Babel leaves the parentheses of `(a)` out of the node.
    const rest = file.text.slice(last.end!, close)
    const end = last.end! + (last.extra?.parenthesized ? /^[\s)]*\)/.exec(rest)![0].length : 0)
    if (lineOf(last.start!) === lineOf(list.start!)) return [this.insert(end, `, ${item}`)]

    const comma = [...rest.matchAll(COMMENT_OR_COMMA)].find(([text]) => text === ',')
    const indent = /^[ \t]*/.exec(file.text.slice(file.lineStarts[lineOf(last.start!) - 1]))![0]
    const line = this.lineEnd + indent + item
    if (comma) return [this.insert(this.endOfLine(last.end! + comma.index + 1), `${line},`)]
    return [this.insert(end, ','), this.insert(this.endOfLine(end), line)]
  }

  /** The offset past any comment that follows on the same line. */
  private endOfLine(offset: number): number {
    REST_OF_LINE.lastIndex = offset
    return offset + REST_OF_LINE.exec(this.file.text)![0].trimEnd().length
  }

  private findNodes(test: (node: Node) => boolean): Node[] {
    const found: Node[] = []
    walk(this.program, node => void (test(node) && found.push(node)))
    return found.sort((a, b) => a.start! - b.start!)
  }

  private insert(offset: number, text: string): Edit {
    return { range: this.file.range(offset, offset), text }
  }
}
