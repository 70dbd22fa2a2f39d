import postcss from 'postcss'
import scss from 'postcss-scss'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'
import { staticClassesOf } from './real.js'

/** The classes that a component's own styles select, by real Sass, with all but the rules taken out so that it needs no imports. */
export function styledClassesOf(source) {
  const names = new Set()
  for (const { content } of parse(source, { sourceMap: false }).descriptor.styles) {
    const root = scss.parse(content)
    root.walkComments(node => void node.remove())
    root.walkAtRules(
      /^(?:font-face|mixin|function|each|for|while|keyframes|import|use|forward)$/,
      rule => void rule.remove(),
    )
    root.walkAtRules(rule => {
      if (rule.nodes) Object.assign(rule, { name: 'media', params: 'print', raws: {} })
      else rule.replaceWith(postcss.decl({ prop: 'top', value: '0' }))
    })
    root.walkRules(/#\{|:$|%/, rule => void rule.remove())
    root.walkDecls(node =>
      node.parent === root || node.prop.startsWith('$')
        ? void node.remove()
        : void node.assign({ prop: 'top', value: '0' }),
    )
    const { css } = sass.compileString(root.toString(), { logger: sass.Logger.silent })
    for (const [, name] of css.matchAll(/\.([\w-]+)/g)) names.add(name)
  }
  return names
}

/** One copy of the source for each styled element class of its template, with that class misspelt wherever the template has it. */
export function misspellings(source) {
  const styled = styledClassesOf(source)
  const { template } = parse(source, { sourceMap: false }).descriptor
  const names = new Set(
    staticClassesOf(source).flatMap(({ classes }) => classes.map(({ name }) => name)),
  )
  return [...names]
    .filter(name => name.includes('__') && !name.includes('--') && styled.has(name))
    .map(name => {
      const misspelt = template.loc.source.replace(
        new RegExp(`(?<![\\w-])${name}(?![\\w-])`, 'g'),
        `${name.slice(0, -1)}q${name.at(-1)}`,
      )
      return {
        name,
        source:
          source.slice(0, template.loc.start.offset) +
          misspelt +
          source.slice(template.loc.end.offset),
      }
    })
}
