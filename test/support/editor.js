// A client of the real `vue-bem lsp` process, which holds texts as an editor does.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { createMessageConnection } from 'vscode-languageserver/node'
import { CLI } from './cli.js'
import { userEnv } from './project.js'

/** Marks the cursor in a text. */
export const CURSOR = '‸'

const CAPABILITIES = {
  workspace: { workspaceFolders: true, workspaceEdit: { documentChanges: true } },
  textDocument: { hover: { contentFormat: ['markdown'] } },
}

const withoutMark = text => text.replace(/^\uFEFF/, '')

export class Editor {
  /** By path from the root, what the server has published last. */
  diagnostics = {}
  messages = []
  stdout = ''
  stderr = ''
  #open = new Map()
  #onPublish = new Map()

  /**
   * @param folders The workspace's folders, from the root.
   * @param command What runs `vue-bem`, as a program and its arguments.
   */
  static async start(
    root,
    { folders = [''], capabilities = CAPABILITIES, command, initializationOptions } = {},
  ) {
    const editor = new Editor(root, command)
    const workspaceFolders = folders.map(name => ({ name, uri: editor.uriOf(name) }))
    editor.initialized = await editor.connection.sendRequest('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders,
      capabilities,
      initializationOptions,
    })
    await editor.connection.sendNotification('initialized', {})
    return editor
  }

  constructor(root, [program, ...args] = [process.execPath, CLI]) {
    this.root = root
    // An editor may start the server in any folder.
    const options = { env: userEnv, cwd: import.meta.dirname }
    this.process = spawn(program, [...args, 'lsp', '--stdio'], options)
    this.process.stderr.on('data', data => (this.stderr += data))
    this.process.stdout.on('data', data => (this.stdout += data))
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin)
    this.connection.onNotification('window/showMessage', ({ message }) => {
      this.messages.push(message)
    })
    this.connection.onNotification('textDocument/publishDiagnostics', published => {
      const path = this.pathOf(published.uri)
      this.diagnostics[path] = published.diagnostics
      if (published.version === this.#open.get(path)?.version) this.#onPublish.get(path)?.()
    })
    this.connection.listen()
  }

  /** Gives the exit code. */
  async stop() {
    if (this.process.exitCode !== null) return this.process.exitCode
    const exited = once(this.process, 'exit')
    await this.connection.sendRequest('shutdown')
    await this.connection.sendNotification('exit')
    const [code] = await exited
    this.connection.dispose()
    return code
  }

  uriOf = path => pathToFileURL(join(this.root, path)).href
  pathOf = uri => relative(this.root, fileURLToPath(uri))

  textOf(path) {
    return (
      this.#open.get(path)?.getText() ?? withoutMark(readFileSync(join(this.root, path), 'utf8'))
    )
  }

  #documentOf(path) {
    return this.#open.get(path) ?? TextDocument.create('', '', 0, this.textOf(path))
  }

  /** Opens a file or replaces its text, and does not save it. Gives its diagnostics, when they come. */
  set(path, text = this.textOf(path)) {
    const uri = this.uriOf(path)
    const before = this.#open.get(path)
    const version = (before?.version ?? 0) + 1
    this.#open.set(path, TextDocument.create(uri, 'vue', version, text))
    if (before) {
      const range = { start: before.positionAt(0), end: before.positionAt(Infinity) }
      const change = { textDocument: { uri, version }, contentChanges: [{ range, text }] }
      void this.connection.sendNotification('textDocument/didChange', change)
    } else {
      const textDocument = { uri, version, text, languageId: 'vue' }
      void this.connection.sendNotification('textDocument/didOpen', { textDocument })
    }
    return new Promise(resolve => this.#onPublish.set(path, () => resolve(this.diagnostics[path])))
  }

  replace(path, from, to) {
    const text = this.textOf(path)
    if (!text.includes(from)) throw new Error(`${path} has no ${from}`)
    return this.set(path, text.replace(from, to))
  }

  close(path) {
    this.#open.delete(path)
    const textDocument = { uri: this.uriOf(path) }
    return this.connection.sendNotification('textDocument/didClose', { textDocument })
  }

  /** @param place An offset, or some of the file's text with the cursor in it: `v-bem:ti‸tle`. */
  at(path, place) {
    if (!this.#open.has(path)) void this.set(path)
    const document = this.#open.get(path)
    let offset = place
    if (typeof place === 'string') {
      const start = document.getText().indexOf(place.replace(CURSOR, ''))
      if (start < 0) throw new Error(`${path} has no ${place}`)
      offset = start + place.indexOf(CURSOR)
    }
    return { textDocument: { uri: document.uri }, position: document.positionAt(offset) }
  }

  ask(method, path, place, more) {
    return this.connection.sendRequest(`textDocument/${method}`, {
      ...this.at(path, place),
      ...more,
    })
  }

  textAt = (path, range) => this.#documentOf(path).getText(range)

  /** `Card.vue:7 &__title` */
  describe = ({ uri, range }) => {
    const path = this.pathOf(uri)
    return `${path}:${range.start.line + 1} ${this.textAt(path, range)}`
  }

  /** `bem/no-unused-selector &__titel`, for each of a file's diagnostics. */
  warningsIn(path) {
    return this.diagnostics[path]?.map(({ code, range }) => `${code} ${this.textAt(path, range)}`)
  }

  /** By path, the texts that a workspace edit would leave. */
  textsAfter({ documentChanges, changes }) {
    const byUri = documentChanges?.map(({ textDocument, edits }) => [textDocument.uri, edits])
    const texts = (byUri ?? Object.entries(changes)).map(([uri, edits]) => {
      const path = this.pathOf(uri)
      return [path, TextDocument.applyEdits(this.#documentOf(path), edits)]
    })
    return Object.fromEntries(texts)
  }
}
