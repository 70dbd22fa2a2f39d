import { join } from 'node:path'
import { normalize, project, succeed } from './project.js'

export const ENVIRONMENTS = ['development', 'production']

const RUNNER = join(import.meta.dirname, 'vite-render.js')
const LINE_BREAK_BETWEEN_TAGS = /(?<=>)\n\s*(?=<)/g

/** The `html` of a case without its layout, to compare with normalized output. */
export const expectedHtml = html => normalize(html.trim().replace(LINE_BREAK_BETWEEN_TAGS, ''))

/** An entry that renders each `{ path, mixin, props }` on the server. */
export function entryFor(components) {
  const imports = components.map(
    ({ path }, index) => `import C${index} from ${JSON.stringify(`./${path}`)}`,
  )
  const renders = components.map(
    (component, index) => `await render(C${index}, ${JSON.stringify(component)})`,
  )
  return `
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import { vuePlugin } from 'unplugin-vue-bem/vue'
    ${imports.join('\n')}

    async function render(component, { mixin, props }) {
      const app = createSSRApp(component, props)
      app.config.throwUnhandledErrorInProduction = true
      if (mixin) app.use(vuePlugin(mixin === true ? undefined : mixin))
      return renderToString(app).catch(error => 'threw: ' + error.message)
    }

    export default async () => [${renders.join(', ')}]
  `
}

/**
 * Builds each `{ files, options }` with Vite and runs its entry.js. Gives
 * `{ result, error, logs }` for each.
 */
export async function runInVite(jobs, environment) {
  const list = jobs.map(({ files, ...job }) => ({ ...job, root: project(files) }))
  const file = join(project({ 'jobs.json': JSON.stringify(list) }), 'jobs.json')
  const env = { NODE_ENV: environment }
  const { stdout } = await succeed(process.execPath, [RUNNER, file], { env })
  return JSON.parse(stdout)
}

function groupByOptions(cases) {
  const groups = new Map()
  for (const item of cases) {
    const key = JSON.stringify(item.options)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key).push(item)
  }
  return [...groups.values()]
}

/** The files of a project that has a folder for each case, and an entry that renders them all. */
function filesFor(cases) {
  const all = {}
  const components = []
  for (const [index, { file = 'Card.vue', source, files, mixin, props }] of cases.entries()) {
    for (const [path, text] of Object.entries({ [file]: source, ...files })) {
      all[`case${index}/${path}`] = text
    }
    components.push({ path: `case${index}/${file}`, mixin, props })
  }
  return { ...all, 'entry.js': entryFor(components) }
}

/** Renders cases in the shape of cases/render.js, those with equal options in one project. */
export async function renderCases(cases, environment) {
  const groups = groupByOptions(cases)
  const jobs = groups.map((group, index) => ({
    options: group[0].options,
    // Our plugin must work both before and after Vue's, so the projects take turns.
    pluginLast: index % 2 === 0,
    files: filesFor(group),
  }))
  const outcomes = await runInVite(jobs, environment)

  const htmlOf = item => {
    const groupIndex = groups.findIndex(group => group.includes(item))
    const { result, error } = outcomes[groupIndex]
    return result?.[groups[groupIndex].indexOf(item)] ?? error
  }
  return { html: cases.map(htmlOf), logs: outcomes.flatMap(outcome => outcome.logs) }
}
