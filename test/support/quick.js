// Chooses the files of `npm run test:quick`. A new test file is among them unless it is slow by the
// rule below.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { REPOSITORY } from './project.js'

/** Their tests download packages, or start the language server. */
const SLOW_FOLDERS = ['test/e2e', 'test/real', 'test/lsp']

/** A file with one of these words runs a property test, or starts the CLI or a server. */
const SIGNS_OF_SLOWNESS = ['fast-check', 'support/cli.js', 'support/watch.js', 'createServer']

/** They start the CLI too, but without them its two main commands would have no quick test. */
const ALWAYS_INCLUDED = ['test/cli/check.test.js', 'test/migrate/migrate.test.js']

function isQuick(path) {
  const text = readFileSync(join(REPOSITORY, path), 'utf8')
  return ALWAYS_INCLUDED.includes(path) || !SIGNS_OF_SLOWNESS.some(sign => text.includes(sign))
}

export function quickTests() {
  const ignore = [...SLOW_FOLDERS, '**/node_modules']
  return globSync('test/**/*.test.js', { cwd: REPOSITORY, ignore }).filter(isQuick)
}
