import { expect, it } from 'vitest'
import { overlap } from '../../src/cli/overlap.ts'

/** The first item waits until the one named `until` has begun. */
async function eventsOf(limit, until) {
  const events = []
  let release
  const gate = new Promise(resolve => (release = resolve))
  async function work(item) {
    events.push(`begin ${item}`)
    if (item === until) release()
    if (item === 'a') await gate
  }
  await overlap(['a', 'b', 'c', 'd'], work, async item => void events.push(item), limit)
  return events.join(', ')
}

it('goes on while one item waits, and hands over in order', async () => {
  expect(await eventsOf(9, 'c')).toBe('begin a, begin b, begin c, a, b, c, begin d, d')
})

it('takes one item at a time with a limit of 1', async () => {
  expect(await eventsOf(1, 'a')).toBe('begin a, a, begin b, b, begin c, c, begin d, d')
})

it('hands over what came before a failure', async () => {
  const done = []
  const work = async item => (item === 'b' ? Promise.reject(new Error('No b')) : item)
  await expect(overlap(['a', 'b', 'c'], work, item => done.push(item), 9)).rejects.toThrow('No b')
  expect(done).toEqual(['a'])
})
