import { join } from 'node:path'
import { project, succeed } from './project.js'

export const ENVIRONMENTS = ['development', 'production']

/** An entry that renders each `{ path, mixin, props }` on the server. */
export const entryFor = components => `
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { vuePlugin } from 'unplugin-vue-bem/vue'
${components.map(({ path }, index) => `import C${index} from ${JSON.stringify(`./${path}`)}`).join('\n')}
async function render(component, { mixin, props }) {
  const app = createSSRApp(component, props)
  app.config.throwUnhandledErrorInProduction = true
  if (mixin) app.use(vuePlugin(mixin === true ? undefined : mixin))
  return renderToString(app).catch(error => 'threw: ' + error.message)
}
export default async () => [${components.map((component, index) => `await render(C${index}, ${JSON.stringify(component)})`).join(', ')}]
`

/** Builds each `{ files, options }` with Vite and runs its entry.js. Gives `{ result, error, logs }` for each. */
export async function runInVite(jobs, environment) {
  const list = jobs.map(({ files, ...job }) => ({ ...job, root: project(files) }))
  const file = join(project({ 'jobs.json': JSON.stringify(list) }), 'jobs.json')
  const { stdout } = await succeed(
    process.execPath,
    [join(import.meta.dirname, 'vite-render.js'), file],
    { env: { NODE_ENV: environment } },
  )
  return JSON.parse(stdout)
}

/** Renders cases in the shape of cases/render.js, those with equal options in one project. */
export async function renderCases(cases, environment) {
  const groups = new Map()
  for (const item of cases)
    groups.set(JSON.stringify(item.options), [
      ...(groups.get(JSON.stringify(item.options)) ?? []),
      item,
    ])
  const jobs = [...groups.values()].map((group, groupIndex) => {
    const components = group.map(({ file = 'Card.vue', mixin, props }, index) => ({
      path: `case${index}/${file}`,
      mixin,
      props,
    }))
    const files = group.flatMap(({ source, files = {} }, index) => [
      [components[index].path, source],
      ...Object.entries(files).map(([path, text]) => [`case${index}/${path}`, text]),
    ])
    return {
      options: group[0].options,
      pluginLast: groupIndex % 2 === 0,
      files: { ...Object.fromEntries(files), 'entry.js': entryFor(components) },
    }
  })
  const outcomes = await runInVite(jobs, environment)
  const html = new Map(
    [...groups.values()].flatMap((group, at) =>
      group.map((item, index) => [item, outcomes[at].result?.[index] ?? outcomes[at].error]),
    ),
  )
  return {
    html: cases.map(item => html.get(item)),
    logs: outcomes.flatMap(outcome => outcome.logs),
  }
}
