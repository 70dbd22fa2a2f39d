import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { workspace, type WorkspaceFolder } from 'vscode'
import type { Executable } from 'vscode-languageclient/node'

const ARGUMENTS = ['lsp', '--stdio']

/** The folder of the package that Node would find from a folder. */
function installedFrom(folder: string): string | undefined {
  const path = join(folder, 'node_modules/unplugin-vue-bem')
  if (existsSync(path)) return path
  return dirname(folder) === folder ? undefined : installedFrom(dirname(folder))
}

/** How to start the server for a file, or else what to tell the user. */
export function findServer(path: string, folder: WorkspaceFolder): Executable | string {
  const cwd = folder.uri.fsPath
  const [command, ...args] = workspace
    .getConfiguration('vueBem', folder)
    .get<string[]>('command', [])
  if (command) {
    // On Windows, `yarn` is a batch file.
    const shell = process.platform === 'win32'
    return { command, args: [...args, ...ARGUMENTS], options: { cwd, shell } }
  }

  const installed = installedFrom(dirname(path))
  if (!installed) {
    return (
      `unplugin-vue-bem is not installed in "${folder.name}". Install it there as a ` +
      'development dependency, and then run "Vue BEM: Restart".'
    )
  }
  if (!existsSync(join(installed, 'dist/cli/lsp.js'))) {
    return `The unplugin-vue-bem of "${folder.name}" has no language server. Update it, and then run "Vue BEM: Restart".`
  }
  // The editor's own Node is always there, and new enough.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  const cli = join(installed, 'dist/cli/cli.js')
  return { command: process.execPath, args: [cli, ...ARGUMENTS], options: { cwd, env } }
}
