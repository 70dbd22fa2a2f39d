import assert from 'node:assert'
import { diagnosticsIn, project } from '../test/support/project.js'
import { card, CONTENDERS, viteConfig } from './cards.js'
import { interleave, print, viteBuild } from './measure.js'

const numbers = Array.from({ length: 300 }, (_, index) => index)

function projectFor(name, way) {
  const imports = numbers.map(n => `import C${n} from './Card${n}.vue'`).join('\n')
  const uses = `globalThis.cards = [${numbers.map(n => `C${n}`)}]`
  return project({
    ...Object.fromEntries(numbers.map(n => [`Card${n}.vue`, card(way, `card${n}`, true)])),
    'index.html': `<script type="module">${imports}\n${uses}</script>`,
    'vite.config.js': viteConfig(name),
  })
}

const tasks = {}
for (const [name, { way }] of Object.entries(CONTENDERS)) {
  if (way === 'fixed') continue
  const root = projectFor(name, way)
  tasks[name] = async () => {
    const { output } = await viteBuild(root)
    assert.deepEqual(diagnosticsIn(output), [])
  }
}

print('vite build of 300 components with plain CSS, whole process', await interleave(tasks, 7))
