import assert from 'node:assert'
import { diagnosticsIn, project } from '../test/support/project.js'
import { card, CONTENDERS, viteConfig } from './cards.js'
import { interleave, print, viteBuild } from './measure.js'

const numbers = Array.from({ length: 300 }, (_, index) => index)

const tasks = Object.fromEntries(
  Object.entries(CONTENDERS)
    .filter(([, { way }]) => way !== 'fixed')
    .map(([name, { way }]) => {
      const root = project({
        ...Object.fromEntries(numbers.map(n => [`Card${n}.vue`, card(way, `card${n}`, true)])),
        'index.html': `<script type="module">${numbers.map(n => `import C${n} from './Card${n}.vue'`).join('\n')}\nglobalThis.cards = [${numbers.map(n => `C${n}`)}]</script>`,
        'vite.config.js': viteConfig(name),
      })
      return [name, async () => assert.deepEqual(diagnosticsIn((await viteBuild(root)).output), [])]
    }),
)

print('vite build of 300 components with plain CSS, whole process', await interleave(tasks, 7))
