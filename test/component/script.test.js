import { traverseFast } from '@babel/types'
import { describe, expect, it } from 'vitest'
import { walk } from '../../src/component/script/javascript.ts'
import { parseProgram } from '../../src/component/script/parse.ts'
import { aliasesOf } from '../../src/component/template/aliases.ts'

describe('a script is read in its language', () => {
  it.each([
    ['js', 'a < b > c', 'BinaryExpression'],
    ['js', '<p class="card" />', 'JSXElement'],
    ['js', '<></>', 'JSXFragment'],
    ['jsx', '<p />', 'JSXElement'],
    ['ts', '<Size>value', 'TSTypeAssertion'],
    ['tsx', '<p />', 'JSXElement'],
    ['js', '<p', undefined],
  ])('%s: %s', (lang, code, type) => {
    expect(parseProgram(code, lang)?.body[0].expression.type).toBe(type)
  })
})

it('a walk meets each node that Babel does', () => {
  const code = `
    const props = defineProps<{ size: 'big' }>(), list = [, 1, true]
    if (!a.b || c + d) { e = f ? { g: h(i), ...j } : () => \`k\${l}\` }`
  const program = parseProgram(code, 'ts')
  const ours = new Set()
  const babels = new Set()
  walk(program, node => void ours.add(node))
  traverseFast(program, node => void babels.add(node))
  expect(ours).toEqual(babels)
})

describe('the aliases of an element', () => {
  it.each([
    ['v-for', 'item in items', ['item']],
    ['v-for', '(item, $index) of items', ['item', '$index']],
    ['v-for', '({ id: key }, index) in items', ['key', 'index']],
    ['#row', '{ row, close }', ['row', 'close']],
    ['#row', '{ row = blank }: Scope', ['row']],
    ['#row', '{ row', []],
    ['v-for', '(item index) in items', []],
    ['#row', undefined, []],
    [':row', 'row', []],
  ])('%s="%s"', (name, value, aliases) => {
    expect(aliasesOf({ attributes: [{ name, value }] }, true)).toEqual(aliases)
  })
})
