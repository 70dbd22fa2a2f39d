import { join } from 'node:path'
import { expect, it } from 'vitest'
import { check } from '../../../src/entries/api.ts'
import { project, write } from '../../support/project.js'
import { only } from '../../support/rule.js'

async function undefinedNames(source, filename) {
  const { diagnostics } = await check(source, { filename, check: only('tokens/no-undefined-vars') })
  // Each message quotes the name first.
  return diagnostics.map(({ message }) => message.split('"')[1])
}

it('follows edits, and reads the checked file as it is given, not as it is on disk', async () => {
  const root = project({
    'vue-bem.config.json': '{}',
    'a.css': ':root { --a: 0 }',
    'card.css': ':root { --b: 0 }',
  })
  const filename = join(root, 'card.css')
  const source = 'a { top: var(--a) var(--b) }'
  expect(await undefinedNames(source, filename)).toEqual(['--b'])

  write(root, { 'a.css': ':root { --other: 0 }', 'new.css': ':root { --b: 0 }' })
  expect(await undefinedNames(source, filename)).toEqual(['--a'])
})
