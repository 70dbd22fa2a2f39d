import type { ComponentSummary } from '../transform/transform'

/** What a template needs to know about its component, when Vue requests it without the SFC. */
export interface TemplateNote extends ComponentSummary {
  lang: string
  external: boolean
}

/** The parts of a module's id, such as `/src/Card.vue?vue&type=template`. */
export interface ModuleRequest {
  path: string
  /** The requested section of an SFC: `template`, `script`, `style` or a custom block. */
  section?: string
  note?: TemplateNote
  /** The request is for the component itself: not for a section, nor for Nuxt's `?macro=true`. */
  isMain: boolean
  /** The request has `?raw` or `?url`. */
  isAsset: boolean
}

/**
 * Vue's plugins copy the attributes of `<template>` into the query of its request. So a note that
 * is written as `<template vuebem="…">` arrives with the template, and we keep no state for it.
 */
const NOTE_ATTRIBUTE = 'vuebem'

/** The value is an `x` and then hexadecimal, as hosts differ in how often they decode a query. */
export function noteAttribute(note: TemplateNote): string {
  const hex = Buffer.from(JSON.stringify(note)).toString('hex')
  return ` ${NOTE_ATTRIBUTE}="x${hex}"`
}

function readNote(query: URLSearchParams): TemplateNote | undefined {
  const value = query.get(NOTE_ATTRIBUTE)
  if (!value) return undefined
  const hex = value.slice(1)
  return JSON.parse(Buffer.from(hex, 'hex').toString())
}

export function parseRequest(id: string): ModuleRequest {
  const [path, search = ''] = id.split('?', 2)
  if (!search) return { path, isMain: true, isAsset: false }
  const query = new URLSearchParams(search)
  const section = query.has('vue') ? (query.get('type') ?? undefined) : undefined
  return {
    path,
    section,
    note: section === 'template' ? readNote(query) : undefined,
    isMain: !section && !query.has('macro'),
    isAsset: query.has('raw') || query.has('url'),
  }
}
