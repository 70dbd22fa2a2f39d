import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver/node'
import { completeAt } from '../navigate/completion/completion'
import { toRange } from './positions'
import type { Cursor } from './session'

export const TRIGGER_CHARACTERS: string[] = [':', "'", '"', '_', '-', '{']

const KINDS = {
  element: CompletionItemKind.Class,
  modifier: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
}

export async function completion({ reader, path, offset }: Cursor): Promise<CompletionItem[]> {
  const found = await completeAt(reader, path, offset)
  if (!found) return []
  return found.offers.map(({ text, classes, kind }) => ({
    label: text,
    kind: KINDS[kind],
    detail: classes.map(name => `.${name}`).join(', '),
    // Before the many words that other servers offer at the same place.
    sortText: `!${text}`,
    textEdit: { range: toRange(found.range), newText: text },
  }))
}
