// What passes between a check and the process that compiles for it.

/** A style, with each import's request replaced by the `importId` of its file. */
export interface JobFile {
  text: string
  language: string
}

export interface CompileJob {
  /** The path of the project's own compiler. */
  compiler: string
  /** The first is the one to compile. The compiler is given no other file, and no network. */
  files: JobFile[]
  /** Less's variables that the host sets. */
  variables?: { globalVars?: object; modifyVars?: object }
}

/** Why a style was not compiled, although the bundler may find nothing wrong with it. */
export type Obstacle = { type: 'limit' } | { type: 'cannot start'; reason: string }

/** `loaded` comes first, so that the compiler's own start does not count towards the limit. */
export type CompilerReply =
  | { type: 'loaded' }
  | { type: 'css'; css: string }
  | { type: 'failed' }
  | Obstacle

const IMPORT_ID = /vue-bem-file[:/-](\d+)\//

/** Ends as the request does, since Sass takes a module's namespace from that. */
export function importId(fileNumber: number, request: string): string {
  return `vue-bem-file:${fileNumber}/${request.split(/[/:~]/).at(-1)}`
}

export function fileFor({ files }: CompileJob, id: string): JobFile | undefined {
  return files[Number(IMPORT_ID.exec(id)?.[1])]
}

/** The same for every request that leads to one file. */
export const canonicalId = (id: string): string | undefined => IMPORT_ID.exec(id)?.[0]
