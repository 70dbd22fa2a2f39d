// The messages between the checker and the child process that runs Sass or Less.

/** A style in which each import path is replaced by the `importId` of the imported file. */
export interface JobFile {
  text: string
  language: string
}

export interface CompileJob {
  /** The path of the project's own compiler. */
  compiler: string
  /** The entry file comes first. The compiler can read no other files, and no URLs. */
  files: JobFile[]
  /** The Less variables from the bundler's config. */
  variables?: { globalVars?: object; modifyVars?: object }
}

export type CompilerReply =
  | { type: 'css'; css: string }
  | { type: 'failed'; reason: string }
  | { type: 'limit' }

const IMPORT_ID = /vue-bem-file[:/-](\d+)\//

/** Keeps the file name of the import, because Sass uses that as the module's namespace. */
export function importId(fileNumber: number, request: string): string {
  return `vue-bem-file:${fileNumber}/${request.split(/[/:~]/).at(-1)}`
}

export function fileFor({ files }: CompileJob, id: string): JobFile | undefined {
  return files[Number(IMPORT_ID.exec(id)?.[1])]
}

/** The id without the file name, so that all imports of one file have the same id. */
export const canonicalId = (id: string): string | undefined => IMPORT_ID.exec(id)?.[0]
