import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from 'vscode-languageserver/node'
import { analyseOpen, type Finding } from '../core/analyse-open'
import { describeDamage, SUPPRESSIONS_RULE } from '../core/suppressions/format'
import { addTo } from '../source/lists'
import { OptionError } from '../source/option-error'
import { identityOf } from '../source/paths'
import type { Problem } from '../source/problem'
import type { ReadLog } from '../workspace/read-log'
import type { OpenDocument } from './documents'
import { toRange } from './positions'
import { addressOfRule } from './rule-docs'
import type { Session } from './session'

/** An editor fades what these rules report. */
const FIND_DEAD_CODE = new Set(['bem/no-unused-selector', 'tokens/no-unused-vars'])

/** By real path. The check of an SFC also reports on its `<style src>` and its own sheets. */
type Findings = Map<string, Finding[]>

export class Diagnostics {
  /** By the path of the open file whose check it is. */
  private readonly results = new Map<string, Findings>()
  /** What the last check of each open file has read. */
  private readonly logs = new Map<string, ReadLog>()
  /** By URI, what the editor was sent last, as JSON. */
  private readonly sent = new Map<string, string>()
  private lastDamage?: Problem

  constructor(private readonly session: Session) {}

  /** For a change of the options, which no log records. */
  outdate(): void {
    this.logs.clear()
  }

  isOutdated(path: string): boolean {
    const log = this.logs.get(path)
    return !log || !this.session.workspace.compare(log).isReusable
  }

  /** The findings in an open file as it is now. */
  async findingsIn(document: OpenDocument): Promise<Finding[]> {
    const { path } = document.file
    if (this.isOutdated(path)) await this.check(document)
    return this.findingsAt(path)
  }

  /** @param isEdited Send the result to the editor even if it is the same as before. */
  async check(document: OpenDocument, isEdited: boolean = false): Promise<void> {
    const findings: Findings = new Map([[document.file.path, []]])
    for (const finding of await this.find(document)) {
      const { path } = finding.problem.range.file
      addTo(findings, identityOf(path), finding)
    }
    if (isEdited) this.sent.delete(document.uri)
    this.replace(document.file.path, findings)
  }

  forget({ uri, file }: OpenDocument): void {
    this.logs.delete(file.path)
    this.replace(file.path, undefined)
    if (!this.findingsAt(file.path).length) this.send(uri, [])
    this.sent.delete(uri)
  }

  toDiagnostic({ problem, checkedPath }: Finding): Diagnostic {
    const { rule, severity, message, range } = problem
    const options = this.session.configs.optionsFor(checkedPath)
    const href = options && addressOfRule(rule, options)
    return {
      range: toRange(range),
      severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: 'vue-bem',
      code: rule,
      codeDescription: href ? { href } : undefined,
      message,
      tags: FIND_DEAD_CODE.has(rule) ? [DiagnosticTag.Unnecessary] : undefined,
    }
  }

  private async find({ file }: OpenDocument): Promise<Finding[]> {
    const { configs, documents } = this.session
    const context = this.session.contextFor(file.path)
    if (!context) return []
    try {
      const current = context.view.read(file.path) ?? file
      this.logs.set(file.path, context.view.log)
      const findings = await analyseOpen(current, documents.rootOf(file.path), context)
      this.tellOfDamage(findings)
      return findings
    } catch (error) {
      if (!(error instanceof OptionError)) throw error
      configs.complain(file.path, error)
      return []
    }
  }

  /** The error's own file is hardly ever open, so the user would only see old warnings come back. */
  private tellOfDamage(findings: Finding[]): void {
    const damage = findings.find(({ problem }) => problem.rule === SUPPRESSIONS_RULE)?.problem
    if (!damage || damage === this.lastDamage) return
    this.lastDamage = damage
    this.session.showError(`vue-bem: ${describeDamage(damage)}`)
  }

  /**
   * An open file shows its own check. A closed file shows what the checks of open files found in
   * it.
   */
  private findingsAt(path: string): Finding[] {
    const own = this.results.get(path)
    const results = own ? [own] : [...this.results.values()]
    return results.flatMap(findings => findings.get(path) ?? [])
  }

  private replace(checkedPath: string, findings: Findings | undefined): void {
    const before = this.results.get(checkedPath)
    if (findings) this.results.set(checkedPath, findings)
    else this.results.delete(checkedPath)

    for (const path of new Set([...(before?.keys() ?? []), ...(findings?.keys() ?? [])])) {
      const all = this.findingsAt(path).map(finding => this.toDiagnostic(finding))
      const distinct = new Map(all.map(diagnostic => [JSON.stringify(diagnostic), diagnostic]))
      this.send(this.session.documents.uriOf(path), [...distinct.values()])
    }
  }

  private send(uri: string, diagnostics: Diagnostic[]): void {
    const json = JSON.stringify(diagnostics)
    if (this.sent.get(uri) === json) return
    this.sent.set(uri, json)
    const version = this.session.documents.get(uri)?.version
    void this.session.connection.sendDiagnostics({ uri, version, diagnostics })
  }
}
