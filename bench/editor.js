import { setTimeout } from 'node:timers/promises'
import { Editor } from '../test/support/editor.js'
import { project } from '../test/support/project.js'
import { cardAt, pathOf } from './cards.js'
import { interleave, print } from './measure.js'

const ROUNDS = 41
const EDITS = 1000
const PATH = pathOf(7)

// A custom rule runs in the server's process, and so can tell its heap.
const CONFIG = `
  import { setFlagsFromString } from 'node:v8'
  import { runInNewContext } from 'node:vm'

  function check({ file, report }) {
    if (file.text !== '.heap {}') return
    setFlagsFromString('--expose-gc')
    runInNewContext('gc')()
    report(file.range(0, 0), String(process.memoryUsage().heapUsed))
  }
  export default { check: { customRules: [{ name: 'a/heap', check }], rules: { 'a/heap': 'warn' } } }
`

async function start(count) {
  const cards = Array.from({ length: count }, (_, n) => [pathOf(n), cardAt(n, count)])
  const editor = await Editor.start(
    project({ ...Object.fromEntries(cards), 'vue-bem.config.js': CONFIG }),
  )
  const started = performance.now()
  await editor.set(PATH)
  const first = performance.now() - started
  for (const n of [8, 9, 10]) await editor.set(pathOf(n))
  return { editor, first }
}

let keystrokes = 0
/** Changes a word of the template. Gives the diagnostics, when they come. */
function type(editor) {
  const text = editor.textOf(PATH).replace(/>Go\d*</, `>Go${keystrokes++}<`)
  return editor.set(PATH, text)
}

const afterKeystroke = (method, place) => async editor => {
  void type(editor)
  const answer = await editor.ask(method, PATH, place, { context: { includeDeclaration: true } })
  if (!answer || answer.length === 0) throw new Error(`There is no ${method}.`)
}

const ANSWERS = {
  warnings: type,
  hover: afterKeystroke('hover', 'v-bem:ti‸tle'),
  completion: afterKeystroke('completion', 'v-bem:‸title'),
  definition: afterKeystroke('definition', 'v-bem:ti‸tle'),
  references: afterKeystroke('references', '.card7__ba‸dge'),
}

const [small, large] = [await start(50), await start(5000)]
await setTimeout(10_000)

const ratios = {}
for (const [name, answer] of Object.entries(ANSWERS)) {
  const tasks = { small: () => answer(small.editor), large: () => answer(large.editor) }
  ratios[name] = (await interleave(tasks, ROUNDS)).large
}
print('An answer after a keystroke in the editor, 5,000 components over 50', ratios)

const searched = performance.now()
await large.editor.connection.sendRequest('workspace/symbol', { query: 'card7__title' })
print('Once, with 5,000 components', {
  'the first warnings': `${(large.first / 1000).toFixed(1)} s`,
  'the first symbol search': `${((performance.now() - searched) / 1000).toFixed(1)} s`,
})

async function heapOf(editor) {
  await setTimeout(1000)
  const [{ message }] = await editor.set('heap.css', '.heap {}')
  await editor.close('heap.css')
  return `${(message / 2 ** 20).toFixed(1)} MB`
}

const heaps = { 'at the start': await heapOf(large.editor) }
const answers = Object.values(ANSWERS)
for (let edit = 1; edit <= EDITS; edit++) {
  await answers[edit % answers.length](large.editor)
  if (edit % 500 === 0) heaps[`after ${edit} edits`] = await heapOf(large.editor)
}
print("The server's heap, with 5,000 components", heaps)
await Promise.all([small.editor.stop(), large.editor.stop()])
