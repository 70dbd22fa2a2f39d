// What compiled CSS does in a browser, worked out without the package's own code.
import postcss from 'postcss'

/** A keyword, a unit or a function's name. */
const WORD = /-?[a-z][a-z-]*/g
const HEX_COLOUR = /#(?:[\da-f]{3}){1,2}\b/g
/** Words that every browser understands. Any other may be one that needs a fallback. */
const OLD_WORDS = new Set(['px', 'em', 'auto', 'none', 'block', 'transparent', 'center', 'solid'])

const wordsOf = ({ value }) => value.replace(HEX_COLOUR, '').match(WORD) ?? []

function pathOf(node) {
  if (node.type === 'root') return ''
  const own = node.type === 'rule' ? node.selector : `@${node.name} ${node.params}`
  return `${pathOf(node.parent)}${own} > `
}

function alwaysBeats(winner, loser) {
  const comesLater = winner.order > loser.order
  const wins = winner.important === loser.important ? comesLater : winner.important
  const known = wordsOf(loser)
  return wins && wordsOf(winner).every(word => OLD_WORDS.has(word) || known.includes(word))
}

/**
 * The declarations of a sheet in their order, each with its selector and at-rules, less those that
 * lose to another of the same selector in every browser.
 */
export function effectiveDeclarations(css) {
  const all = []
  const rivals = new Map()
  postcss.parse(css).walkDecls(({ parent, prop, value, important = false }) => {
    const target = pathOf(parent) + prop
    const declaration = { target, value, important, order: all.length }
    all.push(declaration)
    rivals.set(target, [...(rivals.get(target) ?? []), declaration])
  })
  return all
    .filter(loser => !rivals.get(loser.target).some(winner => alwaysBeats(winner, loser)))
    .map(({ target, value, important }) => `${target}: ${value}${important ? ' !important' : ''}`)
}
