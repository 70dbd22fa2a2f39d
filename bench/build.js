import assert from 'node:assert'
import { diagnosticsIn, project } from '../test/support/project.js'
import { BREAKPOINTS, card, CONTENDERS, viteConfig } from './cards.js'
import { interleave, print, viteBuild } from './measure.js'

const numbers = Array.from({ length: 300 }, (_, index) => index)

/** @param dependency A tool that scans for classes. Only our list for it is made, and it is not run. */
function buildTask(name, language, dependency) {
  const imports = numbers.map(n => `import C${n} from './Card${n}.vue'`).join('\n')
  const uses = `globalThis.cards = [${numbers.map(n => `C${n}`)}]`
  const { way } = CONTENDERS[name]
  const root = project({
    ...Object.fromEntries(numbers.map(n => [`Card${n}.vue`, card(way, `card${n}`, language)])),
    '_breakpoints.scss': BREAKPOINTS,
    'index.html': `<script type="module">${imports}\n${uses}</script>`,
    'vite.config.js': viteConfig(name),
    'package.json': JSON.stringify({ type: 'module', devDependencies: dependency }),
  })
  return async () => {
    const { output } = await viteBuild(root)
    assert.deepEqual(diagnosticsIn(output), [])
  }
}

async function compare(title, language, names, rounds) {
  const tasks = Object.fromEntries(names.map(name => [name, buildTask(name, language)]))
  print(`vite build of 300 components in ${title}, whole process`, await interleave(tasks, rounds))
}

const PEER = 'v-bem-transformer'
await compare('plain CSS', 'css', [PEER, 'ours', 'ours, checks off', 'hand-written'], 15)
await compare('scoped SCSS', 'scss', [PEER, 'ours'], 11)

const withLists = {
  'ours': buildTask('ours', 'css'),
  'with the list for Tailwind': buildTask('ours', 'css', { tailwindcss: '4' }),
}
print('The same in plain CSS, for a tool that scans for classes', await interleave(withLists, 11))
