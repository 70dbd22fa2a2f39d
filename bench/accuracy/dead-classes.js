// Finds dead BEM classes with none of our code: real Sass lists the styled classes, and a search of
// the text says which of them no source can write.
import { join } from 'node:path'
import * as sass from 'sass'
import { parse } from 'vue/compiler-sfc'
import { skeletonOf } from '../../test/support/misspell.js'

export const isSheet = path => /\.(?:css|s[ac]ss|less|styl)$/.test(path)
const BEM_CLASS = /\.([a-z][\w-]*?(?:__|--)[a-z][\w-]*)/gi
const TRANSITION = /-(?:enter|leave|appear|move)(?:-\w+)?$/
const SILENT = { logger: sass.Logger.silent }

function attempt(compile) {
  try {
    return compile().css
  } catch {
    return ''
  }
}

/** A selector matches without the classes in `:not()`, so those are left out. */
function classesIn(css) {
  const selectors = css.replace(/\/\*[^]*?\*\//g, '').match(/[^{};]+(?=\{)/g) ?? []
  const needed = selectors.join(' ').replace(/:not\([^()]*\)/g, '')
  return Array.from(needed.matchAll(BEM_CLASS), ([, name]) => name)
}

/** By BEM class, the first file that styles it. */
export function styledClasses(root, sources, entries = []) {
  const isEntry = path => (Array.isArray(entries) ? entries.includes(path) : entries.test(path))
  const hasEntries = [...sources.keys()].some(isEntry)
  const skeleton = text => attempt(() => sass.compileString(skeletonOf(text), SILENT))

  const styled = new Map()
  for (const [path, text] of sources) {
    const compiled = []
    if (isEntry(path)) compiled.push(attempt(() => sass.compile(join(root, path), SILENT)))
    else if (/\.s?css$/.test(path) && !hasEntries) compiled.push(skeleton(text))
    else if (path.endsWith('.vue')) {
      const { styles } = parse(text, { sourceMap: false }).descriptor
      compiled.push(
        ...styles.filter(({ module }) => !module).map(({ content }) => skeleton(content)),
      )
    }
    for (const name of compiled.flatMap(classesIn)) styled.set(name, styled.get(name) ?? path)
  }
  return styled
}

export const withoutStyles = text =>
  text.replace(/<style[^]*?<\/style>/g, style => style.replace(/./g, ' '))

/** Whether code may join a class from pieces: `card--${size}`, `${block}__title`, `'card--' + size`. */
function mayBeJoined(name, starts, ends) {
  const [block] = name.split(/__|--/)
  const isStart = start => name.startsWith(start) && start.length >= block.length
  const isEnd = end => name.slice(block.length).startsWith(end) || name.endsWith(end)
  return starts.some(isStart) || ends.some(isEnd)
}

/** The styled classes that no source spells or joins, each with a file that styles it. */
export function deadClasses(sources, styled, foreign) {
  const texts = [...sources]
    .filter(([path]) => !isSheet(path))
    .map(([, text]) => withoutStyles(text))
  const code = texts.join('\n').replace(/<!--[^]*?-->|^\s*\/\/.*/gm, '')
  const firstGroups = pattern => [
    ...new Set(Array.from(code.matchAll(pattern), ([, text]) => text)),
  ]

  const words = new Set(code.match(/[\w-]+/g))
  const starts = firstGroups(/(?<![\w-])([\w-]+)(?:\$\{|\{\{|["'`]\s*\+)/g)
  const ends = firstGroups(/(?:\}|\+\s*["'`])((?:__|--)[\w-]+)/g)
  const everyStyle = [...sources.values()].join('\n')
  const isExtended = name => everyStyle.includes(`@extend .${name}`)

  return [...styled].filter(
    ([name]) =>
      !words.has(name) &&
      !TRANSITION.test(name) &&
      !foreign?.test(name) &&
      !mayBeJoined(name, starts, ends) &&
      !isExtended(name),
  )
}
