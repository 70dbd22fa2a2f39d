import type { ComponentSummary } from '../transform/transform'

/** What a template that Vue requests apart from its SFC has to be told. */
export interface TemplateNote extends ComponentSummary {
  lang: string
  external: boolean
}

/** Vue's plugins copy the attributes of `<template>` into its request, which makes one a courier that needs no state. */
const NOTE = 'vuebem'

/** Hexadecimal, as hosts differ in how often they decode a query. */
export const noteAttribute = (note: TemplateNote): string =>
  ` ${NOTE}="x${Buffer.from(JSON.stringify(note)).toString('hex')}"`

export interface Request {
  path: string
  /** Which block of an SFC is asked for. */
  block?: string
  note?: TemplateNote
  /** It gives the component, and is not Nuxt's look at a page's meta data. */
  isMain: boolean
  /** It asks for the file as text or as an asset. */
  isAsset: boolean
}

export function parseRequest(id: string): Request {
  const [path, search = ''] = id.split('?', 2)
  const query = new URLSearchParams(search)
  const block = query.has('vue') ? (query.get('type') ?? undefined) : undefined
  const note = query.get(NOTE)
  return {
    path,
    block,
    note:
      note && block === 'template'
        ? JSON.parse(Buffer.from(note.slice(1), 'hex').toString())
        : undefined,
    isMain: !block && !query.has('macro'),
    isAsset: query.has('raw') || query.has('url'),
  }
}
