import { join } from 'node:path'
import { REPOSITORY, succeed } from '../test/support/project.js'

export const median = values => values.toSorted((a, b) => a - b)[values.length >> 1]

/**
 * Runs each task once a round, in an order that rotates, after one round of warming up.
 * Gives each task's median time, and the median of its ratios to the first task within a round.
 */
export async function interleave(tasks, rounds) {
  const names = Object.keys(tasks)
  const times = Object.fromEntries(names.map(name => [name, []]))
  for (let round = -1; round < rounds; round++) {
    for (const name of names.map((_, index) => names[(index + round + 1) % names.length])) {
      const start = performance.now()
      await tasks[name]()
      if (round >= 0) times[name].push(performance.now() - start)
    }
  }
  return Object.fromEntries(
    names.map(name => [
      name,
      {
        ms: median(times[name]),
        ratio: median(times[name].map((time, round) => time / times[names[0]][round])),
      },
    ]),
  )
}

export function print(title, results) {
  console.log(`\n${title}`)
  for (const [name, result] of Object.entries(results)) {
    const isTiming = typeof result === 'object'
    const text = isTiming ? `${result.ratio.toFixed(2)}x  ${result.ms.toFixed(1)} ms` : result
    console.log(`  ${name.padEnd(28)} ${text}`)
  }
}

export const viteBuild = cwd =>
  succeed(process.execPath, [join(REPOSITORY, 'node_modules/vite/bin/vite.js'), 'build'], { cwd })
