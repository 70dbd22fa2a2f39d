import postcss from 'postcss'
import stylus from 'stylus'
import { expect, it } from 'vitest'
import { sourceOfFile } from '../../src/project/sheets/sheet.ts'
import { SourceFile } from '../../src/source/source-file.ts'
import { readStyle } from '../../src/stylesheet/read-style.ts'
import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

/** Each line is nested in the one before it. */
const nest = lines => [...lines, 'top 0'].map((line, at) => `${'  '.repeat(at)}${line}\n`).join('')

const innermostRule = lines =>
  readStyle(sourceOfFile(new SourceFile(`${import.meta.dirname}/a.styl`, nest(lines)))).rules.at(-1)

function compiledSelectors(lines) {
  const selectors = []
  postcss.parse(stylus.render(nest(lines))).walkRules(rule => selectors.push(...rule.selectors))
  return selectors
}

const PARENTS = [
  ['.card', '&__body', '.row', '&--on'],
  ['.card, .tile', '> .row', '&:hover, &.is-on', '.cell'],
  ['.card', '@media print', '.dark &', '&__body', '.row'],
]
const REFERENCES = [
  '^[0]__title',
  '& ^[0]__title',
  '^[1] + ^[2]',
  '^[-1] .a',
  '^[-2]:not(^[0]--on)',
  '^[0]:hover ^[2..-1]',
  '.page ^[0..1]',
  '.page ^[-1..2]',
  '~/__title',
  '~/:hover &',
  '../ .a',
  '../../ .a',
  '/.page',
  '/ .page, .a, ^[0]--on',
]

it.each(PARENTS.flatMap(parents => REFERENCES.map(reference => [[...parents, reference]])))(
  'resolves %j as Stylus does, and a rule inside it',
  lines => {
    for (const nested of [lines, [...lines, '& .inner'], [...lines, '../ .inner']]) {
      const { selectors, unknown } = innermostRule(nested)
      expect(unknown).toBe(false)
      expect(new Set(selectors.map(({ text }) => text))).toEqual(new Set(compiledSelectors(nested)))
    }
  },
)

it.each([
  [['^[0]__title']],
  [['.card', '../__title']],
  [['.card', '^[3]__title']],
  [['part()', '.card', '^[0]__title']],
  [['+wide()', '.card', '^[0]__title']],
  [['&__body', '.card', '~/__title']],
])('leaves %j unknown', lines => {
  expect(innermostRule(lines).unknown).toBe(true)
})

const card = style => ({
  'Card.vue': sfc({
    template: '<div v-bem="{ on }"><h2 v-bem:title /></div>',
    style,
    lang: 'styl',
  }),
})

testProjects('a typo is reported', {
  rules: ['bem/no-unused-selector'],
  says: 'Did you mean ".card__title"?',
  cases: [
    { description: 'after ^[0]', files: card(nest(['.card', '&--on «^[0]__titel»'])) },
    { description: 'after ../', files: card(nest(['.card', '&--on', '«../__titel»'])) },
    { description: 'after ~/', files: card(nest(['.card', '&--on', '«~/__titel»'])) },
    { description: 'after /', files: card(nest(['.card', '«/.card__titel»'])) },
    {
      description: 'beside another reference',
      files: card(nest(['.card', '&--on', '^[0] «^[0]__titel»'])),
    },
    {
      description: 'after a reference and a variable',
      files: card(`part = 'titel'\n${nest(['.card', '«^[0]__{part}»'])}`),
    },
  ],
})
