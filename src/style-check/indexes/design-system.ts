import { extname } from 'node:path'
import * as v from 'valibot'
import type { Project } from '../../project/project'
import type { SourceFile } from '../../source/source-file'
import type { Declaration, StyleRule } from '../../stylesheet/model'
import { readStyle } from '../../stylesheet/read-style'
import { strings } from '../schemas'

/** The options that say where a design system's CSS is. `bundles` names files of @primer/css. */
export const designSystemOptions = {
  files: v.optional(strings),
  bundles: v.optional(v.array(v.string())),
}

export interface DesignSystem {
  classes: Set<string>
  /** By `utilityKeys`, the class that sets just that. */
  utilities: Map<string, string>
  paths: Set<string>
}

/** A declaration in a plain form. `var(--a, var(--b))` counts as either variable. */
export function utilityKeys({ property, value }: Declaration): string[] {
  const plain = value
    .replace(/\s+/g, ' ')
    .replace(/ ?([,(/]) ?| (?=\))/g, '$1')
    .replace(/(?<![\w.-])0\.(?=\d)/g, '.')
  const variables = /^(?:var\(--[\w-]+,?)+[^()]*\)+$/.test(plain)
    ? plain.match(/--[\w-]+/g)!.map(name => `var(${name})`)
    : []
  return [plain.includes('--') ? plain : plain.toLowerCase(), ...variables].map(
    text => `${property}:${text}`,
  )
}

/** The one declaration of a rule whose selectors are bare classes, which hold under any condition. */
export function soleDeclaration({
  children: [first, ...others],
  selectors,
  parent,
  unknown,
}: StyleRule): Declaration | undefined {
  for (let outer = parent; outer; outer = outer.parent)
    if (outer.type === 'at-rule' && outer.name !== 'layer') return undefined
  const isBare =
    !unknown &&
    selectors.every(
      ({ parts, unknown }) => !unknown && parts.length === 1 && parts[0].kind === 'class',
    )
  return isBare && !others.length && first?.type === 'declaration' && !first.isVariable
    ? first
    : undefined
}

function read(file: SourceFile): { classes: string[]; utilities: [string, string][] } {
  const style = readStyle({
    range: file.range(0, file.text.length),
    lang: extname(file.path).slice(1),
    scoped: false,
    module: false,
  })
  if (!style || 'rule' in style)
    throw new Error(`${file.path} is no stylesheet that can be read. ${style?.message ?? ''}`)
  return {
    // Only a selector's first class is the system's own: `.btn.selected` has no claim on `selected`.
    classes: style.rules.flatMap(rule =>
      rule.selectors.flatMap(({ parts }) => parts.find(part => part.kind === 'class')?.value ?? []),
    ),
    utilities: style.rules.flatMap(rule => {
      const declaration = soleDeclaration(rule)
      return declaration
        ? utilityKeys(declaration).map((key): [string, string] => [
            key,
            rule.selectors[0].parts[0].value,
          ])
        : []
    }),
  }
}

export function designSystem(
  project: Project,
  rule: string,
  { files, bundles }: { files?: string[]; bundles?: string[] },
): DesignSystem {
  const fromPrimer = (bundles ?? (files ? [] : ['utilities'])).map(
    name => `node_modules/@primer/css/dist/${name}.css`,
  )
  return project.index(
    { globs: [...(files ?? []), ...fromPrimer], option: `check.rules.${rule}.files` },
    {
      key: 'design system',
      read,
      merge: all => ({
        paths: new Set(all.keys()),
        classes: new Set([...all.values()].flatMap(facts => facts.classes)),
        utilities: new Map([...all.values()].flatMap(facts => facts.utilities).reverse()),
      }),
    },
  )
}
