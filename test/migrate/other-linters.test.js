// The result of a migration, as eslint-plugin-vue and Prettier see it.
import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import vue from 'eslint-plugin-vue'
import { format } from 'prettier'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { read } from '../support/migrate.js'
import { project, REPOSITORY, write } from '../support/project.js'

function copyOfKeenUi() {
  const root = project({})
  cpSync(join(REPOSITORY, 'node_modules/keen-ui/src'), join(root, 'src'), { recursive: true })
  const paths = readdirSync(join(root, 'src')).filter(name => name.endsWith('.vue'))
  return { root, paths: paths.map(name => `src/${name}`) }
}

async function lint(cwd, fix) {
  const overrideConfig = vue.configs['flat/recommended']
  const results = await new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig,
    fix,
  }).lintFiles('src/*.vue')
  await ESLint.outputFixes(results)
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${filePath} ${ruleId}`),
  )
}

it("gets no new warning from eslint-plugin-vue's recommended config", async () => {
  const { root } = copyOfKeenUi()
  const before = await lint(root, true)
  expect((await cli(root, ['migrate', '--write'])).stdout).toMatch(/^Converted 2\d\d/m)
  expect(await lint(root, false)).toEqual(before)
})

it('leaves Prettier nothing but line breaks to change', async () => {
  const { root, paths } = copyOfKeenUi()
  const formatted = path => format(read(root, path), { filepath: path })
  for (const path of paths) write(root, { [path]: await formatted(path) })
  expect((await cli(root, ['migrate', '--write'])).stdout).toMatch(/^Converted 2\d\d/m)

  // An object or an array on several lines gets a comma at its end.
  const withoutLayout = text => text.replace(/,?\s*([\]}])/g, '$1').replace(/\s+/g, '')
  for (const path of paths) {
    expect(withoutLayout(await formatted(path)), path).toBe(withoutLayout(read(root, path)))
  }
})
