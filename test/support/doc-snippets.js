import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY } from './project.js'

const FENCED_CODE = /^```\w*\n([^]*?)^```$/gm

/**
 * The code blocks under a heading of a doc, up to the next heading. Tests run these, so that the
 * manual cannot drift from what works.
 */
export function snippetsUnder(heading, doc = 'docs/hosts.md') {
  const sections = readFileSync(join(REPOSITORY, doc), 'utf8').split(/^#{2,} /m)
  const section = sections.find(text => text.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${doc} has no heading "${heading}".`)
  return [...section.matchAll(FENCED_CODE)].map(([, code]) => code)
}
