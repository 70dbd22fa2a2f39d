// The formats that GitHub, GitLab and other CI services show beside the code.
import { topicOf } from '../core/suppressions/suppress'
import { hash } from '../source/hash'
import { foldersUpFrom, identityOf, isSameFile, pathFrom } from '../source/paths'
import { toDiagnostic, type Problem } from '../source/problem'
import { lazy, load } from '../source/require'
import { kindOf, type Rule } from '../style-check/define-rule'
import { topicAt } from '../style-check/topic'
import { isRepositoryRoot } from '../workspace/git-ignore'
import type { Format } from './formats'

export const LABELS = { error: 'error', warn: 'warning' } as const

const SARIF_SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json'

/** One line of a JSON array. */
export const arrayItem = (value: object, index: number): string =>
  `${index > 0 ? ',' : ''}\n  ${JSON.stringify(value)}`

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent)
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent)

/** A service takes a path from the root of the repository, whatever folder its step runs in. */
const repositoryRoot = lazy(() => {
  const workspace = process.env.GITHUB_WORKSPACE ?? process.env.CI_PROJECT_DIR
  const isRoot = (folder: string): boolean =>
    isRepositoryRoot(folder) || (!!workspace && isSameFile(folder, workspace))
  return foldersUpFrom(identityOf('.')).find(isRoot) ?? '.'
})

const pathInRepository = ({ range }: Problem): string =>
  pathFrom(repositoryRoot(), identityOf(range.file.path))

/** A workflow command of GitHub Actions, which annotates a pull request. */
export function githubItem(problem: Problem): string {
  const diagnostic = toDiagnostic(problem)
  const path = pathInRepository(problem)
  const properties = [
    `file=${escapeProperty(path)}`,
    `line=${diagnostic.line}`,
    `endLine=${diagnostic.endLine}`,
    `col=${diagnostic.column}`,
    `endColumn=${diagnostic.endColumn}`,
    `title=${escapeProperty(diagnostic.rule)}`,
  ].join(',')
  return `::${LABELS[diagnostic.severity]} ${properties}::${escapeData(diagnostic.message)}\n`
}

/**
 * Gives each problem of a run an id that stays the same when its line moves or its message is
 * reworded. A service compares these ids to tell which problems a branch has added.
 */
function createFingerprints(): (problem: Problem) => string {
  const counts = new Map<string, number>()
  return problem => {
    const topic = topicOf(problem) ?? topicAt(problem.range, [])
    const key = hash(pathInRepository(problem), problem.rule, topic)
    counts.set(key, (counts.get(key) ?? 0) + 1)
    return Buffer.from(hash(key, String(counts.get(key))), 'base64url').toString('hex')
  }
}

function gitlabSeverity({ severity }: Problem, rule: Rule | undefined): string {
  if (severity === 'error') return 'critical'
  return rule && kindOf(rule) === 'convention' ? 'minor' : 'major'
}

/** GitLab's Code Quality report. */
export function gitlabFormat(): Format {
  const fingerprintOf = createFingerprints()

  function item(problem: Problem, index: number, rule?: Rule): string {
    const { message, line, endLine } = toDiagnostic(problem)
    const finding = {
      description: message,
      check_name: problem.rule,
      fingerprint: fingerprintOf(problem),
      severity: gitlabSeverity(problem, rule),
      location: { path: pathInRepository(problem), lines: { begin: line, end: endLine } },
    }
    return arrayItem(finding, index)
  }
  return { start: '[', item, end: () => '\n]\n' }
}

function sarifLocation(problem: Problem): object {
  const { line, column, endLine, endColumn } = toDiagnostic(problem)
  const uri = pathInRepository(problem).split('/').map(encodeURIComponent).join('/')
  const region = { startLine: line, startColumn: column, endLine, endColumn }
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } }
}

function sarifRule([id, rule]: [string, Rule | undefined]): object {
  if (!rule) return { id }
  const shortDescription = { text: rule.description ?? id }
  return { id, shortDescription, helpUri: rule.url, properties: { tags: [kindOf(rule)] } }
}

/** SARIF 2.1.0. The rules come after the results, so that each result is written as it is found. */
export function sarifFormat(): Format {
  const fingerprintOf = createFingerprints()
  const rules = new Map<string, Rule | undefined>()

  function item(problem: Problem, index: number, rule?: Rule): string {
    rules.set(problem.rule, rule)
    const result = {
      ruleId: problem.rule,
      level: LABELS[problem.severity],
      message: { text: problem.message },
      locations: [sarifLocation(problem)],
      partialFingerprints: { 'vueBem/v1': fingerprintOf(problem) },
    }
    return arrayItem(result, index)
  }

  function end(): string {
    const { version } = load('unplugin-vue-bem/package.json')
    const driver = { name: 'vue-bem', version, rules: [...rules].map(sarifRule) }
    return `\n],"columnKind":"utf16CodeUnits","tool":${JSON.stringify({ driver })}}]}\n`
  }
  return { start: `{"$schema":"${SARIF_SCHEMA}","version":"2.1.0","runs":[{"results":[`, item, end }
}
