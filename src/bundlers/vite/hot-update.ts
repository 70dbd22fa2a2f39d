import type { HmrContext, ViteDevServer } from 'vite'
import { SourceFile } from '../../source/source-file'
import { sourceKindOf } from '../../workspace/file-kinds'
import { shouldRewrite } from '../first-pass'
import type { Pipeline } from '../pipeline'
import type { DevChecks } from './dev-checks'
import { environmentsOf } from './dev-reporter'

/**
 * Has an edited SFC checked, and the SFCs that read an edited file. The first pass cannot do that,
 * as a style-only edit does not run the SFC's transform again.
 */
export async function checkEdit(
  pipeline: Pipeline,
  checks: DevChecks,
  { file, read, server }: Omit<HmrContext, 'modules'>,
): Promise<void> {
  const { workspace, otherConfigs } = pipeline.config
  workspace.edited(file)
  const isSfc = isLoaded(file, server) && shouldRewrite(pipeline, file)
  const dependents = pipeline.watch?.dependentsOf(file) ?? []
  const mayChangeList = !!(await pipeline.scanners.findings).list && !!sourceKindOf(file)
  if (!isSfc && !dependents.length && !mayChangeList) return

  // The event may come while the file is still empty, and `read` waits for its text. So what was
  // read of the file before this line is outdated.
  const text = await read()
  workspace.edited(file)
  otherConfigs.clear()
  if (mayChangeList) await pipeline.scanners.refresh()

  if (isSfc) checks.add(new SourceFile(file, text))
  for (const path of dependents) checks.addSaved(path, true)
}

function isLoaded(file: string, server: ViteDevServer): boolean {
  return environmentsOf(server).some(({ moduleGraph }) => moduleGraph.getModulesByFile(file)?.size)
}
