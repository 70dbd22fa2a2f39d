import { resolveOptions } from '../../src/options/resolve.ts'
import { View } from '../../src/workspace/view.ts'
import { Workspace } from '../../src/workspace/workspace.ts'

/** The options of a project, and a view of it in a new workspace. */
export function open(root, inline = {}, host = {}) {
  const options = resolveOptions(inline, { root, scope: 'all' })
  const workspace = new Workspace({ settingsIn: () => options, ...host })
  return { options, workspace, view: new View(workspace) }
}
