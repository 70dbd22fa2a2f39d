import { type Hover, MarkupKind } from 'vscode-languageserver/node'
import { hoverAt } from '../navigate/hover'
import { toRange } from './positions'
import type { Cursor, Session } from './session'

/** The fence is longer than any run of backticks in the code, so none of that is read as Markdown. */
function fenced(code: string): string {
  const longestRun = Math.max(2, ...Array.from(code.matchAll(/`+/g), ([run]) => run.length))
  const fence = '`'.repeat(longestRun + 1)
  return `${fence}scss\n${code}\n${fence}`
}

export async function hover(
  { reader, path, offset }: Cursor,
  { capabilities }: Session,
): Promise<Hover | undefined> {
  const found = await hoverAt(reader, path, offset)
  if (!found) return undefined
  const texts = [found.heading, found.css].filter(Boolean)
  const formats = capabilities.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown]
  const contents = formats.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: texts.map(fenced).join('\n\n---\n\n') }
    : { kind: MarkupKind.PlainText, value: texts.join('\n\n') }
  return { contents, range: toRange(found.range) }
}
