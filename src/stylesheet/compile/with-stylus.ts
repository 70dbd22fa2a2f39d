import { fileFor, type CompileJob, type JobFile } from './job'

/** The part of Stylus's API that we use. */
export interface Stylus {
  render: (source: string) => string
}

/** The groups are the indentation, the kind of import and the file's id. */
const IMPORT = /^([ \t]*)@(import|require)[ \t]+"(vue-bem-file:[^"]*)";?/gm
const MAX_DEPTH = 50

/** Stylus has no hook for imports, so each import is replaced with the text of its file. */
function inlined(
  file: JobFile,
  job: CompileJob,
  required: Set<JobFile>,
  depth: number = 0,
): string {
  if (depth > MAX_DEPTH) throw new Error('It imports itself.')
  // Two files may indent in different ways, and one text must not.
  const text = file.text.replace(/^\t+/gm, tabs => '  '.repeat(tabs.length))

  return text.replace(IMPORT, (_, indent: string, kind: string, id: string) => {
    const imported = fileFor(job, id)!
    if (kind === 'require' && required.has(imported)) return ''
    required.add(imported)
    return `${inlined(imported, job, required, depth + 1).replace(/^/gm, indent)}\n`
  })
}

export function compileWithStylus(stylus: Stylus, job: CompileJob): string {
  const source = inlined(job.files[0], job, new Set())
  if (/(?<![\w-])use\(/.test(source)) throw new Error('It has a plugin.')
  return stylus.render(source)
}
