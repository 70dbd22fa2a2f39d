import { canonicalId, fileFor, type CompileJob } from './job'

/** The part of the API of `sass` and `sass-embedded` that we use. `compileString` needs 1.45. */
export interface Sass {
  compileString?: (source: string, options: object) => { css: string }
  initCompiler?: () => Sass
  renderSync: (options: object) => { css: Buffer }
}

const SYNTAXES: Record<string, string> = { scss: 'scss', sass: 'indented', css: 'css' }

/** Compilers are reused, because `sass-embedded` would otherwise start a process for each style. */
const compilers = new Map<Sass, Sass>()

function withOldApi(sass: Sass, job: CompileJob): string {
  const [{ text, language }] = job.files
  const importer = (id: string): object => {
    const file = fileFor(job, id)
    return file ? { file: canonicalId(id), contents: file.text } : new Error('Not found')
  }
  return String(sass.renderSync({ data: text, indentedSyntax: language === 'sass', importer }).css)
}

export function compileWithSass(sass: Sass, job: CompileJob): string {
  if (!sass.compileString) return withOldApi(sass, job)
  const importer = {
    canonicalize(id: string): URL | null {
      const canonical = canonicalId(id)
      return canonical ? new URL(canonical) : null
    },
    load({ href }: URL): object {
      const { text, language } = fileFor(job, href)!
      return { contents: text, syntax: SYNTAXES[language] }
    },
  }
  const compiler = compilers.get(sass) ?? sass.initCompiler?.() ?? sass
  compilers.set(sass, compiler)

  const [{ text, language }] = job.files
  const logger = { warn() {}, debug() {} }
  const options = { syntax: SYNTAXES[language], importers: [importer], logger, charset: false }
  return compiler.compileString!(text, options).css
}
