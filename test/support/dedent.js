/**
 * Takes the indent of the test off a template literal that starts with a line break.
 * Any other text stays as it is, so a test can spell out its own white space.
 */
export function dedent(text) {
  if (!text.startsWith('\n')) return text
  const lines = text.slice(1).trimEnd().split('\n')
  const indents = lines.filter(line => line.trim()).map(line => line.search(/[^ ]/))
  const sharedIndent = Math.min(...indents)
  return lines.map(line => `${line.slice(sharedIndent)}\n`).join('')
}
