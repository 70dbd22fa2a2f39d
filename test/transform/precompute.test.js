import fc from 'fast-check'
import { expect, it } from 'vitest'
import { compile, createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { transform } from '../../src/entries/api.ts'
import * as helpers from '../../src/entries/runtime.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { blockClass, classes } from '../../src/runtime/names.ts'

const text = fc.oneof(
  fc.constantFrom('a', 'isOpen', 'dark red', 'a_b', '2XL', '', ' ', 'größeXL', '🙂'),
  fc.string({ unit: fc.constantFrom(...'aB1 -_."\'`\\&<>${};\n'), maxLength: 6 }),
)
const value = fc.oneof(text, fc.constantFrom(true, false, null, undefined, 0, -1, 1.5, Number.NaN))
const key = fc.oneof(fc.constantFrom('a', 'isOn', 'is-on', '1', 'constructor'), text)
const state = fc.record({
  x: value,
  y: value,
  part: fc.option(text),
  mods: fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true }),
})

const literal = value.map(item => (typeof item === 'string' ? JSON.stringify(item) : String(item)))
const { modifierValue, argument } = fc.letrec(tie => ({
  modifierValue: fc.oneof(
    { maxDepth: 2 },
    literal,
    fc.constantFrom('x', 'y', '!x', 'x === y', 'x || y', '`a${x}`', '(y, x)'),
    fc
      .tuple(tie('modifierValue'), tie('modifierValue'), tie('modifierValue'))
      .map(([a, b, c]) => `(${a}) ? ${b} : ${c}`),
    fc.tuple(tie('modifierValue'), tie('modifierValue')).map(([a, b]) => `(${a}) && (${b})`),
  ),
  argument: fc.oneof(
    { maxDepth: 2 },
    {
      weight: 5,
      arbitrary: fc
        .array(
          fc.oneof(
            {
              weight: 12,
              arbitrary: fc
                .tuple(key, tie('modifierValue'))
                .map(([name, code]) => `${JSON.stringify(name)}: ${code}`),
            },
            fc.constantFrom('x', '...mods', '[part]: y'),
          ),
          { maxLength: 4 },
        )
        .map(entries => `{ ${entries.join(', ')} }`),
    },
    literal,
    fc.constantFrom('mods', 'x'),
    fc.array(tie('argument'), { maxLength: 3 }).map(items => `[${items.join(', ')}]`),
  ),
}))

const directive = fc.record({
  element: fc.constantFrom('', ':a', ':mainTitle', ':[part]'),
  extras: fc.array(fc.constantFrom('one', 'isOn', '[part]'), { maxLength: 2 }),
  code: fc.option(
    fc.oneof(
      { weight: 9, arbitrary: argument },
      modifierValue.map(code => `{ a: ${code} }`),
    ),
  ),
})
const options = fc.record({
  compat: fc.constantFrom(undefined, undefined, 'v-bem-transformer', 'vue-simple-bem'),
  bemOptions: fc.record({
    namespace: fc.constantFrom('', 'ui-', '"\\'),
    hyphenate: fc.boolean(),
    delimiters: fc.record({
      element: fc.constantFrom('__', '-'),
      modifier: fc.constantFrom('--', '_'),
      modifierValue: fc.constantFrom('-', '--', '$&'),
    }),
  }),
})

const ENTITIES = { 'quot': '"', 'amp': '&', 'lt': '<', 'gt': '>', '#39': "'" }
const setOf = list => [...new Set(list.split(/\s+/).filter(Boolean))].sort()

function attributeOf({ element, extras, code }) {
  const name = [`v-bem${element}`, ...extras].join('.')
  if (code === null) return name
  return `${name}="${code.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
}

/** The classes that transformed code renders. `__vueBem_x` is given to it as the global `$x`. */
async function renderedClasses(code, data, settings) {
  const template = code.slice('<template>'.length, -'</template>'.length)
  const app = createSSRApp({ render: compile(template.replaceAll('__vueBem_', '$')) })
  const globals = Object.assign(app.config.globalProperties, data, { $settings: settings })
  for (const [name, helper] of Object.entries(helpers)) globals[`$${name}`] = helper

  const [, escaped] = /class="([^"]*)"/.exec(await renderToString(app))
  return escaped.replace(/&(\w+|#39);/g, (_, name) => ENTITIES[name])
}

/** The classes of the `b()` call that a directive stands for. */
function runTimeClasses({ element, extras, code }, data, settings) {
  const word = name => (name === '[part]' ? data.part : name)
  const evaluated = new Function(...Object.keys(data), `return (${code})`)(...Object.values(data))
  const rest = settings.flagsOnly
    ? [...extras.map(extra => ({ [word(extra)]: true })), evaluated]
    : [evaluated, ...extras.map(word)]
  return classes(blockClass('UserCard', settings), [word(element.slice(1)), ...rest], settings)
}

it('build-time evaluation gives the classes of b() at run time', async () => {
  let precomputed = 0
  const property = fc.asyncProperty(directive, state, options, async (written, data, given) => {
    const output = await transform(`<template><p ${attributeOf(written)} /></template>`, {
      filename: 'UserCard.vue',
      ...given,
      precompute: true,
      check: false,
    })
    expect(output.diagnostics).toEqual([])

    const { settings } = resolveOptions(given, { root: '.', scope: 'all' })
    const rendered = await renderedClasses(output.code, data, settings)
    expect(setOf(rendered)).toEqual(setOf(runTimeClasses(written, data, settings)))
    // What is left to run time calls the function that it is compared with here.
    if (!output.code.includes('__vueBem_classes')) precomputed++
  })
  await fc.assert(property, { seed: 20_261_221, numRuns: 1500 })
  expect(precomputed).toBeGreaterThan(450)
})
