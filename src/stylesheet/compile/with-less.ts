import { canonicalId, fileFor, type CompileJob } from './job'

/** The part of the API of Less 3 and 4 that we use. */
export interface Less {
  AbstractFileManager: new () => object
  render: (source: string, options: object) => Promise<{ css: string }>
}

/** Handles every import, so that Less never reads the disk or the network by itself. */
function fileManager(less: Less, job: CompileJob): object {
  const read = (id: string): object | undefined => {
    const file = fileFor(job, id)
    return file && { filename: `${canonicalId(id)}file.less`, contents: file.text }
  }
  const notFound = { type: 'File', message: 'Not found' }
  return Object.assign(new less.AbstractFileManager(), {
    supports: () => true,
    supportsSync: () => true,
    loadFile: async (id: string) => read(id) ?? Promise.reject(notFound),
    loadFileSync: (id: string) => read(id) ?? { error: notFound },
  })
}

export async function compileWithLess(less: Less, job: CompileJob): Promise<string> {
  // Versions before 4.2 have no option against `@plugin`, which runs JavaScript.
  if (job.files.some(({ text }) => /@plugin\b/.test(text))) throw new Error('It has a plugin.')
  const plugin = {
    install(_: unknown, manager: { addFileManager: (added: object) => void }): void {
      manager.addFileManager(fileManager(less, job))
    },
  }
  const options = {
    ...job.variables,
    plugins: [plugin],
    javascriptEnabled: false,
    disablePluginRule: true,
  }
  return (await less.render(job.files[0].text, options)).css
}
