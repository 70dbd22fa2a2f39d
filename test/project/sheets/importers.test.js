import { join } from 'node:path'
import { expect, it } from 'vitest'
import { viewWithoutRun } from '../../../src/core/open-workspace.ts'
import { usageOf } from '../../../src/project/sheets/importers.ts'
import { project } from '../../support/project.js'

const imports = entries => ({ 'package.json': JSON.stringify({ imports: entries }) })

it.each([
  ['#look/card', imports({ '#look/*': './look/*' })],
  ['#theme', imports({ '#theme': './look/_card.scss' })],
  ['/look/card', { 'vite.config.js': 'export default {}' }],
  [
    '#layers/ui/card',
    {
      'nuxt.config.ts': `export default { extends: ['./look'] }`,
      'look/nuxt.config.ts': `export default { $meta: { name: 'ui' } }`,
    },
  ],
])('finds the file that imports a sheet as %s', async (request, files) => {
  const root = project({
    ...files,
    'src/main.scss': `@import '${request}';`,
    'look/_card.scss': '',
  })
  const sheet = join(root, 'look/_card.scss')
  const { entries } = await usageOf(viewWithoutRun(sheet), sheet)
  expect(entries).toEqual([join(root, 'src/main.scss')])
})
