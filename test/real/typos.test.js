import { readFileSync, writeFileSync } from 'node:fs'
import { beforeAll, describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { misspellings } from '../support/misspell.js'
import { staticClassesOf } from '../support/real.js'
import { only } from '../support/rule.js'
import { compileComponent, componentsIn, HELPERS, storefront } from '../support/storefront.js'

/** The name of an element in a selector: the `title` of `&__title` and of `.card__title`. */
const ELEMENT_IN_SELECTOR = /(?<=[&\w]__)[a-z]+(?:-[a-z]+)*(?=[^;{}]*\{)/g
/** No real name has these two letters in a row. */
const TYPO = 'qz'

/** By default, every fourth component of the library is tried. A small sample varies more, so it may miss more. */
const SAMPLE = process.env.ALL_TYPOS ? { step: 1, share: 0.95 } : { step: 4, share: 0.9 }

let projects
beforeAll(() => {
  projects = storefront()
})

/** Whether an offset is in the content of an `@include`. */
function isUnderMixin(text, offset) {
  const open = []
  for (const [head, brace] of text.slice(0, offset).matchAll(/(?:[^;{}]*)([{}])/g)) {
    if (brace === '{') open.push(head)
    else open.pop()
  }
  return open.some(head => head.includes('@include'))
}

function expectCaught(name, results, atLeast) {
  const caught = results.filter(Boolean).length
  console.info(`${name}: ${caught} of ${results.length} caught`)
  expect(results.length).toBeGreaterThanOrEqual(Math.ceil(atLeast / SAMPLE.step))
  expect(caught / results.length).toBeGreaterThanOrEqual(SAMPLE.share)
}

describe.each([
  { name: 'library', prelude: '' },
  { name: 'theme', prelude: HELPERS },
])('the Storefront $name', ({ name, prelude }) => {
  const options = { ...only('bem/no-unused-selector'), additionalData: { scss: prelude } }
  const compile = component => compileComponent(component, projects[name], prelude)
  const styledComponents = () =>
    componentsIn(projects[name])
      .filter(({ source }) => source.includes('<style'))
      .filter((_, index) => name === 'theme' || index % SAMPLE.step === 0)

  async function messagesOf({ filename, source }) {
    const { diagnostics } = await check(source, { filename, check: options })
    return diagnostics.map(({ message }) => message)
  }

  it('has nearly all of the element classes that are misspelt in a template caught', async () => {
    const results = []
    for (const component of styledComponents()) {
      for (const mutant of misspellings(component.source, compile(component).classes)) {
        const messages = await messagesOf({ ...component, source: mutant.source })
        results.push(messages.some(message => message.startsWith(`".${mutant.name}"`)))
      }
    }
    expectCaught(`${name}, templates`, results, 100)
  }, 600_000)

  /** Misspells one selector. Gives nothing where that is of no element that the template has. */
  async function tryInStyle(component, path, text, end) {
    const mutated = text.slice(0, end) + TYPO + text.slice(end)
    const isInline = path === component.filename
    const mutant = isInline ? { ...component, source: mutated } : component
    if (!isInline) writeFileSync(path, mutated)
    try {
      const written = staticClassesOf(component.source)
      const misspelt = [...compile(mutant).classes].filter(
        className =>
          className.endsWith(TYPO) && written.some(use => use.name === className.replace(TYPO, '')),
      )
      if (!misspelt.length) return undefined
      const messages = await messagesOf(mutant)
      return messages.some(message => misspelt.includes(message.split('"')[1].slice(1)))
    } finally {
      if (!isInline) writeFileSync(path, text)
    }
  }

  it('has nearly all of those that are misspelt in a style caught, under mixins too', async () => {
    const all = []
    const underMixins = []
    for (const component of styledComponents()) {
      const paths = compile(component).paths.filter(path => !path.includes('node_modules'))
      for (const path of new Set([component.filename, ...paths])) {
        const text = readFileSync(path, 'utf8')
        const styleStart = Math.max(text.indexOf('<style'), 0)
        for (const { 0: element, index } of text.matchAll(ELEMENT_IN_SELECTOR)) {
          if (index < styleStart) continue
          const isCaught = await tryInStyle(component, path, text, index + element.length)
          if (isCaught === undefined) continue
          all.push(isCaught)
          if (isUnderMixin(text.slice(styleStart), index - styleStart)) underMixins.push(isCaught)
        }
      }
    }
    expectCaught(`${name}, styles`, all, 100)
    expectCaught(`${name}, styles under mixins`, underMixins, 1)
  }, 600_000)
})
