import { join } from 'node:path'
import { project } from '../../../support/project.js'
import { testRule } from '../../../support/rule.js'

const PRIMITIVES = 'node_modules/@primer/primitives/dist'

const root = project({
  'vue-bem.config.json': '{}',
  'retired.json': '{ "text.primaryInverse": "fg.main" }',
})
const IN_PROJECT = join(root, 'card.scss')

testRule('tokens/no-deprecated-vars', {
  reject: [
    {
      description: 'names the successors, and fixes where there is just one of the same kind',
      filename: IN_PROJECT,
      options: { variables: { '--a': '--z', '--b': ['--x', '--y'], '$c': null, '$d': '--z' } },
      source: `a { top: var(«--a», 0) var(«--b») «$c» «$d» var(--ab) }`,
      says: ['Use "--z"', '"--x" or "--y"', 'nothing replaces', '$d'],
      fixed: `a { top: var(--z, 0) var(--b) $c $d var(--ab) }`,
    },
    {
      description: 'reads successors from a file of token paths',
      filename: IN_PROJECT,
      options: { files: 'retired.json' },
      source: `a { top: var(«--color-text-primary-inverse») }`,
      fixed: `a { top: var(--color-fg-main) }`,
    },
    {
      description: 'replaces the colours that Primer has removed',
      options: { files: `${PRIMITIVES}/removed.json` },
      source: `
        a {
          color: var(«--color-text-primary»);
          color: var(--color-fg-muted);
        }
      `,
      fixed: `
        a {
          color: var(--color-fg-default);
          color: var(--color-fg-muted);
        }
      `,
    },
  ],
})
