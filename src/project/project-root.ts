import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** Files that make their folder the root of a workspace. */
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'rush.json', 'nx.json']

/** A folder and those above it. An installed package is a project of its own, so they end there. */
function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder)
  if (parent === folder || basename(parent) === 'node_modules') return [folder]
  return [folder, ...foldersUpFrom(parent)]
}

const has = (folder: string, name: string): boolean => existsSync(join(folder, name))

function listsWorkspaces(folder: string): boolean {
  try {
    // `trim` also takes a byte-order mark off.
    return 'workspaces' in JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim())
  } catch {
    return false
  }
}

function isWorkspaceRoot(folder: string): boolean {
  return WORKSPACE_FILES.some(name => has(folder, name)) || listsWorkspaces(folder)
}

/**
 * The root of the project that a folder belongs to: that of its workspace, or else the folder of
 * the nearest package.json.
 *
 * @param fallback The root where there is neither, if the folder is inside it.
 */
export function projectRootOf(folder: string, fallback: string): string {
  const above = foldersUpFrom(folder)
  const repositoryAt = above.findIndex(item => has(item, '.git'))
  const inRepository = repositoryAt < 0 ? above : above.slice(0, repositoryAt + 1)

  const marked = inRepository.find(isWorkspaceRoot) ?? above.find(item => has(item, 'package.json'))
  if (marked) return marked
  return above.includes(fallback) ? fallback : folder
}

/** The folder of the nearest package.json. */
export function packageFolderOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find(item => has(item, 'package.json'))
}
