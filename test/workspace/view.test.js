import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { SourceFile } from '../../src/source/source-file.ts'
import { View } from '../../src/workspace/view.ts'
import { project, write } from '../support/project.js'
import { open } from '../support/view.js'

/** A shared result that reads a.txt, with the count of how often it was worked out. */
function counted(root, workspace) {
  let runs = 0
  const read = (view = new View(workspace)) =>
    view.shared(['a'], inner => `${++runs}: ${inner.textAt(join(root, 'a.txt'))}`)
  return read
}

it('works out a shared result again only when a file that it has read changes', () => {
  const root = project({ 'a.txt': 'one', 'b.txt': 'one' })
  const { workspace } = open(root)
  const read = counted(root, workspace)
  const after = files => {
    write(root, files)
    workspace.changed()
    return read()
  }
  expect([read(), after({ 'b.txt': 'two' }), after({ 'a.txt': 'one' })]).toEqual(
    Array(3).fill('1: one'),
  )
  expect(after({ 'a.txt': 'two' })).toBe('2: two')
})

it('gives a check the reads of the shared results that it uses', () => {
  const root = project({ 'a.txt': 'one' })
  const { workspace, view } = open(root)
  const read = counted(root, workspace)
  read()
  read(view)
  expect(workspace.compare(view.log).hasChanged).toBe(false)

  rmSync(join(root, 'a.txt'))
  workspace.changed([join(root, 'a.txt')])
  expect(workspace.compare(view.log).hasChanged).toBe(true)
})

it('records that a file was missing', () => {
  const root = project({})
  const { workspace, view } = open(root)
  expect(view.read(join(root, 'a.txt'))).toBeUndefined()
  write(root, { 'a.txt': 'one' })
  workspace.changed([join(root, 'a.txt')])
  expect(workspace.compare(view.log).hasChanged).toBe(true)
})

it("reads an editor's unsaved text, also of a file that is not on the disk", () => {
  const root = project({})
  const { workspace } = open(root)
  const read = counted(root, workspace)
  const path = join(root, 'a.txt')
  workspace.setUnsaved(path, 'typed')
  expect(read()).toBe('1: typed')
  workspace.setUnsaved(path, undefined)
  expect(read()).toBe('2: ')
})

it('keeps the texts of a trial out of the shared results', () => {
  const root = project({ 'a.txt': 'saved' })
  const { workspace, view } = open(root)
  const trial = view.withTexts([new SourceFile(join(root, 'a.txt'), 'tried')])
  expect(trial.textAt(join(root, 'a.txt'))).toBe('tried')
  expect(counted(root, workspace)(trial)).toBe('1: saved')
})
