import postcss from 'postcss'
import scss from 'postcss-scss'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'
import { staticClassesOf } from './real.js'

const DROPPED_AT_RULES =
  /^(?:font-face|mixin|function|each|for|while|keyframes|import|use|forward)$/
/** An interpolation, a nested property such as `font: {`, or a placeholder. */
const DROPPED_SELECTORS = /#\{|:$|%/
const FILLER = { prop: 'top', value: '0' }

/** SCSS with nothing left but the nesting of its rules, so that it compiles without its imports. */
export function skeletonOf(content) {
  const root = scss.parse(content)
  root.walkComments(comment => void comment.remove())
  root.walkAtRules(DROPPED_AT_RULES, rule => void rule.remove())
  root.walkAtRules(rule => {
    if (rule.nodes) {
      Object.assign(rule, { name: 'media', params: 'print', raws: {} })
    } else {
      rule.replaceWith(postcss.decl(FILLER))
    }
  })
  root.walkRules(DROPPED_SELECTORS, rule => void rule.remove())
  root.walkDecls(declaration => {
    if (declaration.parent === root || declaration.prop.startsWith('$')) {
      declaration.remove()
    } else {
      declaration.assign(FILLER)
    }
  })
  return root.toString()
}

/** The classes that a component's own styles select, by real Sass. */
export function styledClassesOf(source) {
  const names = new Set()
  for (const { content } of parse(source, { sourceMap: false }).descriptor.styles) {
    const { css } = sass.compileString(skeletonOf(content), { logger: sass.Logger.silent })
    for (const [, name] of css.matchAll(/\.([\w-]+)/g)) names.add(name)
  }
  return names
}

/** Turns `card__title` into `card__titlqe`, wherever the template has it. */
function misspell(source, { loc }, name) {
  const wholeName = new RegExp(`(?<![\\w-])${name}(?![\\w-])`, 'g')
  const template = loc.source.replace(wholeName, `${name.slice(0, -1)}q${name.at(-1)}`)
  return source.slice(0, loc.start.offset) + template + source.slice(loc.end.offset)
}

/** A copy of the source for each styled element class of its template, with that class misspelt. */
export function misspellings(source, styled = styledClassesOf(source)) {
  const { template } = parse(source, { sourceMap: false }).descriptor
  const names = new Set(staticClassesOf(source).map(({ name }) => name))
  return [...names]
    .filter(name => name.includes('__') && !name.includes('--') && styled.has(name))
    .map(name => ({ name, source: misspell(source, template, name) }))
}
