// The classes of each element of a template, compiled by Vue and rendered in made-up states.
import * as Vue from 'vue'
import { compileTemplate } from 'vue/compiler-sfc'
import { modifier } from '../../src/runtime/names.ts'
import { defaultSettings } from '../../src/runtime/settings.ts'
import { elementsOf } from './real.js'

const VALUES = [undefined, 0, 3, '', 'someText', true, false]

const isClass = prop => prop.name === 'class' || prop.arg?.content === 'class'

/** For each element, its other attributes, and a function from a state to its sorted classes. */
export function renderersOf(source) {
  return elementsOf(source).map(({ tag, props }) => {
    const attributes = props.filter(isClass).map(({ loc }) => loc.source)
    const others = props.filter(prop => !isClass(prop)).map(({ loc }) => loc.source)
    return {
      tag,
      others,
      written: attributes.join(' '),
      render: state => render(attributes, state),
    }
  })
}

const compiled = new Map()

function render(attributes, state) {
  const source = `<p ${attributes.join(' ')} />`
  if (!compiled.has(source)) {
    const compilerOptions = {
      mode: 'function',
      prefixIdentifiers: true,
      cacheHandlers: false,
      hoistStatic: false,
    }
    const { code } = compileTemplate({ source, id: 'a', filename: 'a.vue', compilerOptions })
    compiled.set(source, new Function('Vue', code)(Vue))
  }
  const classes = compiled.get(source)(state, []).props?.class ?? ''
  return [...new Set(classes.split(/\s+/).filter(Boolean))].sort().join(' ')
}

const hashOf = text =>
  [...text].reduce((sum, char) => Math.imul(sum ^ char.charCodeAt(0), 16_777_619) >>> 0, 7) >>> 8

/**
 * A state with a value for any name. `code` shows which names are objects or functions.
 *
 * @param valuesFor The values of a name that cannot have just any.
 */
export function stateFor(code, seed, valuesFor) {
  function valueAt(path) {
    if (path === '__vueBem_modifier') return modifier
    if (path === '__vueBem_settings') return { ...defaultSettings, hyphenate: false }
    if (code.includes(`${path}(`)) return () => pick(path)
    if (!['.', '?.', '['].some(sign => code.includes(path + sign))) return pick(path)
    return new Proxy(
      {},
      { get: (_, key) => (typeof key === 'symbol' ? () => 'object' : valueAt(`${path}.${key}`)) },
    )
  }
  function pick(path) {
    const values = valuesFor(path) ?? VALUES
    return values[hashOf(`${path} ${seed}`) % values.length]
  }
  return new Proxy({}, { get: (_, key) => valueAt(String(key)) })
}
