import type { DevEnvironment, HmrContext, ViteDevServer } from 'vite'
import { readSavedFile } from '../../source/disk'
import { SourceFile } from '../../source/source-file'
import { sourceKindOf, SUPPRESSIONS_FILE } from '../../workspace/file-kinds'
import { checkModule, type Report } from '../check'
import { shouldRewrite } from '../first-pass'
import { PACKAGE } from '../package'
import type { Pipeline } from '../pipeline'
import { forgetWarnings } from '../warnings'

const OVERLAY_DELAY_MS = 100

const lastErrors = new WeakMap<ViteDevServer, string | undefined>()

/**
 * Checks an edited SFC, and the SFCs that read an edited file. The first pass cannot do that, as a
 * style-only edit does not run the SFC's transform again.
 */
export async function checkEdit(
  pipeline: Pipeline,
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

  const edited = isSfc ? [new SourceFile(file, text)] : []
  const others = dependents.flatMap(path => readIfPresent(pipeline, path))
  for (const sfc of [...edited, ...others]) await checkAndShow(pipeline, server, sfc)
}

/** Vite 5 has no environments, and the server itself has the module graph and the plugins. */
function environmentsOf(server: ViteDevServer): (DevEnvironment | ViteDevServer)[] {
  return server.environments ? Object.values(server.environments) : [server]
}

function isLoaded(file: string, server: ViteDevServer): boolean {
  return environmentsOf(server).some(({ moduleGraph }) => moduleGraph.getModulesByFile(file)?.size)
}

/** Checks an SFC whose problems another file has changed. Its module stays, and so its state. */
export async function revisit(
  pipeline: Pipeline,
  server: ViteDevServer,
  path: string,
  hadError: boolean,
): Promise<void> {
  const [sfc] = readIfPresent(pipeline, path)
  if (!sfc) return
  const { error } = await checkAndShow(pipeline, server, sfc)
  // An empty update closes the overlay, and reloads a page that the error kept from loading.
  if (hadError && !error) server.ws.send({ type: 'update', updates: [] })
}

async function checkAndShow(
  pipeline: Pipeline,
  server: ViteDevServer,
  sfc: SourceFile,
): Promise<Report> {
  const { pluginContainer } = server.environments?.client ?? server
  const resolve = async (source: string, importer: string): Promise<string | undefined> =>
    (await pluginContainer.resolveId(source, importer))?.id
  const report = await checkModule(pipeline, sfc, { resolve })
  showReport(server, report)
  return report
}

function readIfPresent({ warned }: Pipeline, path: string): SourceFile[] {
  try {
    return [readSavedFile(path)]
  } catch {
    // The SFC is gone, so another SFC now has to give the warnings of the sheets that they shared.
    forgetWarnings(warned, path)
    return []
  }
}

export function showReport(
  server: ViteDevServer,
  { warnings, error }: Pick<Report, 'warnings' | 'error'>,
): void {
  const { logger } = server.config
  for (const { message } of warnings) logger.warn(`warning: ${message}`, { timestamp: true })
  const lastError = lastErrors.get(server)
  lastErrors.set(server, error?.message)
  if (!error) return
  // Every component with a warning finds the same damaged file of suppressions.
  const isRepeat = error.id?.endsWith(SUPPRESSIONS_FILE) && lastError === error.message
  if (!isRepeat) logger.error(error.message, { timestamp: true })
  // Throwing here would lose the edit, and an update closes the browser's overlay. So the error is
  // sent after the update.
  const err = { ...error, stack: '', plugin: PACKAGE }
  setTimeout(() => server.ws.send({ type: 'error', err }), OVERLAY_DELAY_MS)
}
