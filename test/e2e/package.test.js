import { expect, inject, it } from 'vitest'
import { diagnosticsIn, REPOSITORY, run, succeed } from '../support/project.js'

it.each([
  ['publint', '--strict'],
  ['attw', '--format=ascii'],
])('%s finds nothing', async (tool, flag) => {
  const { code, output } = await run('npx', [tool, inject('tarball'), flag], { cwd: REPOSITORY })
  expect(code, output).toBe(0)
})

it('the demo shows classes and a warning', async () => {
  const { output } = await succeed('npm', ['run', 'demo'], { cwd: REPOSITORY })
  expect(output).toContain('class="user-card__title user-card__title--size-large"')
  expect(diagnosticsIn(output)).toContainEqual(expect.stringContaining('(bem/no-unused-selector)'))
})
