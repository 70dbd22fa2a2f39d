import { resolve } from 'node:path'
import * as v from 'valibot'
import type { Project } from '../../project/project'
import { sourceOfFile } from '../../project/sheets/sheet'
import type { SourceFile } from '../../source/source-file'
import type { Declaration, Selector, Style, StyleRule } from '../../stylesheet/model'
import { readStyle } from '../../stylesheet/read-style'
import { strings } from '../schemas'

/** The options that say where a design system's CSS is. `bundles` names files of @primer/css. */
export const designSystemOptions = {
  files: v.optional(strings),
  bundles: v.optional(v.array(v.string())),
}

export interface DesignSystem {
  classes: Set<string>
  /** For a declaration's `utilityKey`, the class that sets just that. */
  utilities: Map<string, string>
  /** The absolute paths of its stylesheets. */
  paths: Set<string>
}

interface Utility {
  key: string
  className: string
}

/** What one stylesheet adds to the design system. */
interface Facts {
  classes: string[]
  utilities: Utility[]
}

const DEFAULT_BUNDLES = ['utilities']

/** A space beside `,`, `(` or `/`, or before `)`. */
const NEEDLESS_SPACE = / ?([,(/]) ?| (?=\))/g
/** The `0.` of `0.5`. */
const LEADING_ZERO = /(?<![\w.-])0\.(?=\d)/g
/** `var(--a)`, or with fallbacks `var(--a,var(--b,red))`. */
const VARIABLE_CHAIN = /^(?:var\(--[\w-]+,?)+[^()]*\)+$/
const CUSTOM_PROPERTY = /--[\w-]+/g

export function designSystem(
  project: Project,
  ruleName: string,
  { files, bundles }: { files?: string[]; bundles?: string[] },
): DesignSystem {
  const bundleNames = bundles ?? (files ? [] : DEFAULT_BUNDLES)
  const bundlePaths = bundleNames.map(name => `node_modules/@primer/css/dist/${name}.css`)
  return project.index(
    { globs: [...(files ?? []), ...bundlePaths], option: `check.rules.${ruleName}.files` },
    { key: 'design system', read: readFacts, merge: mergeFacts },
  )
}

/** Whether a rule is written in one of the design system's own stylesheets. */
export function isPartOf({ paths }: DesignSystem, rule: StyleRule): boolean {
  return paths.has(resolve(rule.range.file.path))
}

function readFacts(file: SourceFile): Facts {
  const { rules } = readStylesheet(file)
  const selectors = rules.flatMap(rule => rule.selectors)
  return {
    classes: selectors.flatMap(selector => firstClassOf(selector) ?? []),
    utilities: rules.flatMap(utilitiesOf),
  }
}

function readStylesheet(file: SourceFile): Style {
  const style = readStyle(sourceOfFile(file))
  if (!style || 'rule' in style) {
    throw new Error(`${file.path} is no stylesheet that can be read. ${style?.message ?? ''}`)
  }
  return style
}

/** Only the first class is the system's own: `.btn.selected` has no claim on `selected`. */
function firstClassOf({ parts }: Selector): string | undefined {
  return parts.find(part => part.kind === 'class')?.value
}

function utilitiesOf(rule: StyleRule): Utility[] {
  const declaration = soleDeclaration(rule)
  if (!declaration) return []
  const className = rule.selectors[0].parts[0].value
  const keys = [utilityKey(declaration), ...keysOfVariables(declaration)]
  return keys.map(key => ({ key, className }))
}

function mergeFacts(byPath: Map<string, Facts>): DesignSystem {
  const all = [...byPath.values()]
  const utilities = new Map<string, string>()
  for (const { key, className } of all.flatMap(facts => facts.utilities)) {
    if (!utilities.has(key)) utilities.set(key, className)
  }
  return {
    paths: new Set(byPath.keys()),
    classes: new Set(all.flatMap(facts => facts.classes)),
    utilities,
  }
}

/** The declaration of a rule that has the shape of a utility: `.flex { display: flex }`. */
export function soleDeclaration(rule: StyleRule): Declaration | undefined {
  if (rule.unknown || isConditional(rule)) return undefined
  if (!rule.selectors.every(isBareClass)) return undefined
  if (rule.children.length !== 1) return undefined
  const [child] = rule.children
  return child.type === 'declaration' && !child.isVariable ? child : undefined
}

/** `@layer` only orders rules. Any other at-rule may keep one from applying. */
function isConditional({ parent }: StyleRule): boolean {
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.type === 'at-rule' && outer.name !== 'layer') return true
  }
  return false
}

function isBareClass({ parts, unknown }: Selector): boolean {
  return !unknown && parts.length === 1 && parts[0].kind === 'class'
}

/** The same for declarations that differ only in spacing, leading zeros or case. */
export function utilityKey({ property, value }: Declaration): string {
  const compact = compactValue(value)
  const isCaseSensitive = compact.includes('--')
  return `${property}:${isCaseSensitive ? compact : compact.toLowerCase()}`
}

/** A utility that sets `var(--a, var(--b))` also stands for `var(--a)` and for `var(--b)`. */
function keysOfVariables({ property, value }: Declaration): string[] {
  const compact = compactValue(value)
  if (!VARIABLE_CHAIN.test(compact)) return []
  const names = compact.match(CUSTOM_PROPERTY) ?? []
  return names.map(name => `${property}:var(${name})`)
}

function compactValue(value: string): string {
  return value.replace(/\s+/g, ' ').replace(NEEDLESS_SPACE, '$1').replace(LEADING_ZERO, '.')
}
