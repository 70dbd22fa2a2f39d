// Runs the commands of docs/guide.md in real projects.
import { chmodSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { oldComponent, textIn } from '../support/old-app.js'
import { diagnosticsIn, edit, run, succeed, write } from '../support/project.js'

const guide = heading => snippetsUnder(heading, 'docs/guide.md')
const env = { NUXT_TELEMETRY_DISABLED: '1' }
const shell = (cwd, script) => run('sh', ['-ec', script], { cwd, env })

async function follow(root, ...scripts) {
  for (const script of scripts) {
    const { code, output } = await shell(root, script)
    expect(code, output).toBe(0)
  }
}

/** npx and the bundler find the host's packages as the project's own. */
function withModules(root, app) {
  symlinkSync(app.modules, join(root, 'node_modules'))
  return root
}

/** Vue makes the id of a scope from its component's text. */
function cssIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter(path => path.endsWith('.css'))
  return paths.map(path => textIn(folder, path).replace(/data-v-\w+/g, 'data-v')).sort()
}

/** @param build Builds the app, and gives its warnings and CSS. */
async function expectAdoption(root, cardPath, build) {
  const before = await build()
  expect(before.css.join()).toContain('.card__title')

  const [init, migrate] = guide('An existing project').filter(code => code.startsWith('npx'))
  await follow(root, init, migrate)
  expect(textIn(root, cardPath)).toContain('v-bem:title')
  expect(await build()).toEqual({ warnings: [], css: before.css })
  expect((await shell(root, 'npx vue-bem init --write')).stdout).toBe('Nothing to change.\n')

  edit(join(root, cardPath), '__title {', '__titel {')
  expect((await build()).warnings).toEqual([expect.stringContaining('".card__titel"')])
}

const builder = (cwd, args, output) => async () => ({
  warnings: diagnosticsIn((await node(cwd, args, env)).output),
  css: cssIn(join(cwd, output)),
})

const MANIFEST = '{ "type": "module", "devDependencies": { "unplugin-vue-bem": "*" } }'
const appWith = (name, path) =>
  `<script setup lang="ts">\nimport ${name} from '${path}'\n</script>\n<template><${name} /></template>\n`

describe('with Vite', () => {
  let app
  beforeAll(async () => void (app = await installHost('create-vue')))
  const viteBuild = cwd => builder(cwd, [join(app.modules, 'vite/bin/vite.js'), 'build'], 'dist')

  async function createVue(files) {
    const parent = app({})
    await node(parent, [join(app.modules, 'create-vue/bundle.js'), '--ts', 'web'])
    const root = withModules(write(join(parent, 'web'), files), app)
    edit(
      join(root, 'package.json'),
      '"devDependencies": {',
      '"devDependencies": { "unplugin-vue-bem": "*",',
    )
    return root
  }

  it('a new project, and then a global stylesheet', async () => {
    const [init, card, warning] = guide('A new project')
    const root = await createVue({
      'src/App.vue': appWith('UserCard', './components/UserCard.vue'),
    })
    await follow(root, init)
    write(root, { 'src/components/UserCard.vue': card })
    expect((await viteBuild(root)()).warnings).toEqual([warning.trim()])
    await follow(root, 'npx vue-tsc --build')

    const [sheet, command, printed] = guide('Global stylesheets')
    write(root, {
      'src/components/UserCard.vue': card.split('<style')[0],
      'src/styles/_user-card.scss': sheet,
    })
    expect((await shell(root, command)).stdout).toContain(printed.trim())
  })

  it('an existing project of create-vue, with Tailwind, and its CI', async () => {
    const root = await createVue({
      'src/App.vue': appWith('Card', './Card.vue'),
      'src/Card.vue': oldComponent('card').replace('<script setup', '$& lang="ts"'),
      'src/assets/main.css':
        '@tailwind components;\n@layer components { .card__title { order: 1 } }',
      'tailwind.config.js': "export default { content: ['./src/**/*.vue'] }",
      'postcss.config.js': 'export default { plugins: { tailwindcss: {} } }',
    })
    edit(
      join(root, 'package.json'),
      '"devDependencies": {',
      '"devDependencies": { "tailwindcss": "3",',
    )
    await expectAdoption(root, 'src/Card.vue', viteBuild(root))

    const [github, sarif] = guide('GitHub Actions')
    const jobs = [github, sarif, ...guide('GitLab CI')].map(yaml => /npx vue-bem .*/.exec(yaml)[0])
    const [hook, enable] = guide('A pre-commit hook')
    write(root, { '.githooks/pre-commit': hook })
    chmodSync(join(root, '.githooks/pre-commit'), 0o755)
    await succeed('git', ['init'], { cwd: root })
    await follow(root, enable)
    const commit =
      'git add src; git -c user.name=Test -c user.email=test@example.com commit -m Test'
    for (const job of [...jobs, commit]) expect((await shell(root, job)).code, job).toBe(1)
    expect(JSON.parse(textIn(root, 'vue-bem.sarif')).runs[0].results).toHaveLength(1)
    expect(JSON.parse(textIn(root, 'gl-code-quality.json'))).toHaveLength(1)

    edit(join(root, 'src/Card.vue'), '__titel {', '__title {')
    await follow(root, ...jobs, commit)
  })

  it('an existing workspace', async () => {
    const root = app({
      'package.json': MANIFEST.replace('{', '{ "workspaces": ["apps/*", "packages/*"],'),
      // The repository ends here, so the fixture's own dependencies do not count.
      '.git/HEAD': '',
      'packages/ui/package.json': '{ "name": "ui", "private": true }',
      'packages/ui/Card.vue': oldComponent('card'),
      'apps/web/package.json': '{ "name": "web", "type": "module" }',
      'apps/web/vite.config.js':
        "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
      'apps/web/index.html':
        '<script type="module">import App from "./App.vue"; console.log(App)</script>',
      'apps/web/App.vue': appWith('Card', '../../packages/ui/Card.vue'),
    })
    await expectAdoption(
      withModules(root, app),
      'packages/ui/Card.vue',
      viteBuild(join(root, 'apps/web')),
    )
  })
})

it('an existing Nuxt app', async () => {
  const app = await installHost('nuxt4')
  const flat = oldComponent('card')
    .replace(' lang="scss"', '')
    .replace(/\n\.card \{[^]*\n\}/, '\n.card__title { top: 0 }\n.card__badge { top: 0 }')
  const root = app({
    'package.json': MANIFEST,
    'nuxt.config.ts':
      "export default defineNuxtConfig({\n  compatibilityDate: '2025-07-15',\n  features: { inlineStyles: false },\n})\n",
    'app/app.vue': '<template><Card /></template>',
    'app/components/Card.vue': flat,
  })
  const args = [join(app.modules, 'nuxt/bin/nuxt.mjs'), 'build']
  await expectAdoption(
    withModules(root, app),
    'app/components/Card.vue',
    builder(root, args, '.output/public'),
  )
})
