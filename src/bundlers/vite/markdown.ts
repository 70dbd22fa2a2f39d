// VitePress and others turn a Markdown page into an SFC for Vue's plugin. We read that SFC and not
// the Markdown, because code samples are already escaped in the SFC.
import type { Plugin } from 'vite'
import { nameFromPath } from '../../component/script/block-name'
import { readComponent } from '../../component/sfc/component'
import { mightUseBem } from '../../component/sfc/mentions'
import { analyse } from '../../core/analyse'
import type { CheckContext } from '../../core/analyse-sfc'
import { type Output, rewriteComponent } from '../../core/rewrite'
import { matcher } from '../../options/filter'
import type { FilePatterns } from '../../options/types'
import { readHooksFor } from '../../project/file-model'
import { savedFileAt } from '../../source/disk'
import { MISUSE_RULE, type Problem, toDiagnostic } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import type { Bundler } from '../first-pass'
import { toLog } from '../format'
import { recordMisuses } from '../guard'
import { EMPTY_MAP, toOutput } from '../output'
import { PACKAGE } from '../package'
import type { Pipeline } from '../pipeline'
import { parseRequest } from '../request'
import { fullStamp, planStamp } from '../stamps'
import { takeNewWarnings } from '../warnings'

/** The start of what VitePress writes for a page: `export default {name:"guide/intro.md"}` */
const GENERATED_OPTIONS = /(?<=^export default \{)(?=name:"[^"]*\.md"\})/m

const NAME = `${PACKAGE}-markdown`

/**
 * Inserts a plugin right before Vue's. VitePress lists its own plugin and Vue's next to each other,
 * so no `enforce` or `order` can put ours between them.
 */
export function addMarkdownPlugin(pipeline: Pipeline, plugins: Plugin[]): void {
  const vueAt = plugins.findIndex(({ name }) => name === 'vite:vue')
  const api = plugins[vueAt]?.api
  const include: FilePatterns | undefined = api?.options?.include ?? api?.include
  if (!include || plugins.some(({ name }) => name === NAME)) return

  const isCompiledByVue = matcher(include, [process.cwd()])
  const { config } = pipeline
  config.isPage = path => config.options.includesPage(path) && isCompiledByVue(path)
  plugins.splice(vueAt, 0, {
    name: NAME,
    transform(code, id) {
      const { path, section, isAsset } = parseRequest(id)
      if (section || isAsset || !config.isPage(path)) return undefined
      return rewritePage(pipeline, new SourceFile(path, code), this)
    },
  })
}

async function rewritePage(
  pipeline: Pipeline,
  generated: SourceFile,
  bundler: Pick<Bundler, 'warn' | 'error'>,
): Promise<Output | undefined> {
  const { config } = pipeline
  // Run no rules, because their positions would be in generated code that the user never sees.
  const options = { ...config.options, rules: [] }
  const view = config.view()
  if (!mightUseBem(generated.text, options)) return undefined
  const file = await withBlock(generated, { options, view })
  const { component, problems } = await analyse(file, { options, view })
  recordMisuses(pipeline, [file], problems)
  report(pipeline, file, problems, bundler)

  planStamp(pipeline, file.path, fullStamp(config, file, component))
  const edited = rewriteComponent(file, component, options)
  const nameOnly = file === generated ? undefined : { code: file.text, map: EMPTY_MAP }
  return toOutput(edited, file.path, config) ?? nameOnly
}

/**
 * VitePress names a page by its path, such as `guide/intro.md`, which is not a valid block name.
 * Unless the page sets its own name, take the block from the file name, as for an unnamed SFC.
 */
async function withBlock(page: SourceFile, { options, view }: CheckContext): Promise<SourceFile> {
  if (!GENERATED_OPTIONS.test(page.text)) return page
  const { block } = await readComponent(page, options, readHooksFor(view, page.path))
  if (!block.name?.endsWith('.md')) return page
  const [key, name] = [options.settings.priorityBlockName, nameFromPath(page.path)]
  const option = `${JSON.stringify(key)}:${JSON.stringify(name)},`
  // A function, so that a `$` in the name is not read as a replacement pattern.
  const text = page.text.replace(GENERATED_OPTIONS, () => option)
  return new SourceFile(page.path, text)
}

function report(
  { config, warned }: Pipeline,
  file: SourceFile,
  problems: Problem[],
  bundler: Pick<Bundler, 'warn' | 'error'>,
): void {
  // Vue itself reports syntax errors in the generated markup.
  const misuses = problems.filter(({ rule }) => rule === MISUSE_RULE).map(inMarkdown)
  const warnings = misuses.filter(({ severity }) => severity === 'warn')
  for (const warning of takeNewWarnings(warned, file, [], warnings)) {
    bundler.warn(toLog([toDiagnostic(warning)], config.root))
  }
  const errors = misuses.filter(({ severity }) => severity === 'error')
  if (errors.length) bundler.error(toLog(errors.map(toDiagnostic), config.root))
}

/** Moves a problem to its tag in the Markdown, or else to the start of the page. */
function inMarkdown(problem: Problem): Problem {
  const { file, start, end } = problem.range
  const tagStart = file.text.lastIndexOf('<', start)
  // The page of a dynamic route has no file.
  const page = savedFileAt(file.path) ?? new SourceFile(file.path, '')
  const found = page.text.indexOf(file.text.slice(tagStart, end))
  if (found < 0) return { ...problem, range: page.range(0, 0) }
  const shift = found - tagStart
  return { ...problem, range: page.range(start + shift, end + shift) }
}
