/** An escape, a string, an interpolation or an attribute selector. */
const VERBATIM = /\\.|"[^"]*"|'[^']*'|#\{[^}]*\}|\[[^\]]*\]/g
/** A `(` with the name before it, which is group 1, or a `)`. */
const PARENTHESIS = /(?<![\w:-])([\w:-]*)\(|\)/g
/** The pseudos whose arguments Sass reads as selectors. Vue's `:slotted` has only one colon. */
const SELECTOR_PSEUDO = /(?::(?:not|is|where|has|matches|host|host-context)|::slotted)$/

const mask = (text: string): string => '_'.repeat(text.length)

/**
 * A selector with `_` for each character that Sass copies without reading it as a selector. A `&`
 * in such a place, as in `:deep(&__icon)`, reaches the CSS as it is.
 */
export function maskVerbatim(selector: string): string {
  let masked = selector.replace(VERBATIM, mask)
  const open: { name: string; start: number }[] = []
  for (const { 0: text, 1: name, index } of masked.matchAll(PARENTHESIS)) {
    if (text !== ')') {
      open.push({ name, start: index + text.length })
      continue
    }
    const pseudo = open.pop()
    if (!pseudo || SELECTOR_PSEUDO.test(pseudo.name)) continue
    const { start } = pseudo
    masked = masked.slice(0, start) + mask(masked.slice(start, index)) + masked.slice(index)
  }
  return masked
}
