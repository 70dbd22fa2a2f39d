// Measures how many dead classes and planted typos `vue-bem check` finds in real packages.
// Usage: node bench/accuracy.js [package ...] [--rounds 3] [--list]
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { REPOSITORY } from '../test/support/project.js'
import { deadClasses, styledClasses } from './accuracy/dead-classes.js'
import { copyAsApp, PACKAGES, sourcesIn } from './accuracy/packages.js'
import { placesInMarkup, placesInSheets, plant } from './accuracy/typos.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, list: { type: 'boolean' } },
})

const list = lines => flags.list && lines.forEach(line => console.log(`    ${line}`))
const lineOf = ({ file, line, message, rule }) => `${file}:${line} ${message} (${rule})`

function defectsIn(root) {
  const args = [
    join(REPOSITORY, 'dist/cli/cli.js'),
    'check',
    '--preset',
    'essential',
    '--format',
    'json',
  ]
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1e9,
  })
  return JSON.parse(stdout).filter(({ rule }) => rule.startsWith('bem/'))
}

/** One report stands for the modifiers of a dead element, and for all of a dead block. */
function isCovered(name, defects) {
  return defects.some(({ message, rule }) => {
    const [, reported] = /"\.([\w-]+)"/.exec(message) ?? []
    const [, block] = /any class of "(.*?)"/.exec(message) ?? []
    if (block || rule === 'bem/block-name') return name.split(/__|--/)[0] === (block ?? reported)
    const isPart = /__|--/.test(reported ?? '')
    return (
      name === reported ||
      (isPart && /^(?:__|--)/.test(name.slice(reported.length)) && name.startsWith(reported))
    )
  })
}

/** A typo in a selector counts if a source spells its class. Only a browser knows the other names. */
function ofSpelledClasses(typos, { root, sources, styled, entries }) {
  const spelled = new Set(
    placesInMarkup(sources, styled).flatMap(places => places.map(({ name }) => name)),
  )
  const misspelt = [...styledClasses(root, sources, entries).keys()].filter(
    name => !styled.has(name),
  )
  return typos.filter(({ name, typo }) =>
    misspelt.some(
      other => other.endsWith(typo) && spelled.has(other.slice(0, -typo.length) + name),
    ),
  )
}

function measureTypos(side, placesByFile, { root, sources, styled, entries, defects }) {
  const before = new Set(defects.map(lineOf))
  const missed = []
  let planted = 0
  for (let round = 0; round < Number(flags.rounds); round++) {
    const all = plant(placesByFile, sources, round)
    for (const { path, text } of all) writeFileSync(join(root, path), text)
    const added = defectsIn(root).filter(defect => !before.has(lineOf(defect)))
    const typos =
      side === 'sheets' ? ofSpelledClasses(all, { root, sources, styled, entries }) : all
    for (const { path } of all) writeFileSync(join(root, path), sources.get(path))

    const isCaught = ({ path, line, name, typo }) =>
      added.some(({ file, message, ...place }) =>
        side === 'sheets'
          ? (file === path && place.line === line) || message.includes(`${typo}"`)
          : message.includes(`${typo}"`) || message.startsWith(`".${name}"`),
      )
    planted += typos.length
    missed.push(...typos.filter(typo => !isCaught(typo)))
  }
  console.log(`  typos caught in ${side}: ${planted - missed.length} of ${planted}`)
  list(missed.map(({ path, line, typo }) => `missed ${path}:${line} ${typo}`))
}

for (const name of positionals.length ? positionals : Object.keys(PACKAGES)) {
  const { entries, foreign } = PACKAGES[name]
  const { root, remove } = copyAsApp(PACKAGES[name])
  const sources = sourcesIn(root)
  const styled = styledClasses(root, sources, entries)
  const defects = defectsIn(root)
  console.log(`${name}: ${styled.size} BEM classes, ${defects.length} defect reports`)
  list(defects.map(lineOf))

  const dead = deadClasses(sources, styled, foreign)
  const missed = dead.filter(([className]) => !isCovered(className, defects))
  console.log(`  dead classes found: ${dead.length - missed.length} of ${dead.length}`)
  list(missed.map(([className, path]) => `missed ${path} ${className}`))

  if (entries) {
    measureTypos('markup', placesInMarkup(sources, styled), {
      root,
      sources,
      styled,
      entries,
      defects,
    })
    measureTypos('sheets', placesInSheets(sources), { root, sources, styled, entries, defects })
  }
  remove()
}
