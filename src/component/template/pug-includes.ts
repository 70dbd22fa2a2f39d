// Pug reads an included file from the disk itself, so no bundler lets us rewrite its directives.
import { dirname, extname, resolve } from 'node:path'
import { refusal } from '../../source/limits'
import { misuse, type Problem } from '../../source/problem'
import { type Range, type SourceFile, textOf } from '../../source/source-file'
import type { ComponentSettings } from '../sfc/settings'
import { isDirective } from './directive'
import { readTemplate } from './read-template'
import type { Template } from './template'

interface IncludedFiles {
  /** The files that the template includes or extends, directly or not. */
  files: SourceFile[]
  /** One warning for each file that has a directive. */
  problems: Problem[]
}

/** Undefined for a missing file. Pug reports that error. */
type ReadIfExists = (path: string) => SourceFile | undefined

function pathOf(request: Range): string {
  const written = textOf(request).trim()
  return resolve(dirname(request.file.path), extname(written) ? written : `${written}.pug`)
}

/** It is only a warning, because the directive may be in a mixin that is never called. */
function problemIn(template: Template, { directiveName }: ComponentSettings): Problem[] {
  const attributes = template.elements.flatMap(element => element.attributes)
  const first = [...attributes, ...(template.passedAsData ?? [])].find(attribute =>
    isDirective(attribute, directiveName),
  )
  if (!first) return []
  const message =
    `${directiveName} gives no class in a file that Pug includes. Move this markup into the ` +
    'component, or into one of its own.'
  return [{ ...misuse(first.range, message), severity: 'warn' }]
}

export async function readIncluded(
  template: Template,
  options: ComponentSettings,
  read: ReadIfExists,
): Promise<IncludedFiles> {
  const included: IncludedFiles = { files: [], problems: [] }
  const paths = new Set(template.includes?.map(pathOf))
  // The loop also meets the paths that it adds.
  for (const path of paths) {
    const file = read(path)
    if (!file || refusal(file)) continue
    const lang = extname(path).slice(1)
    const inner = await readTemplate(file.range(0, file.text.length), lang, options.compilerOptions)
    included.files.push(file)
    included.problems.push(...problemIn(inner, options))
    for (const request of inner.includes ?? []) paths.add(pathOf(request))
  }
  return included
}
