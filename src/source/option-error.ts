export class OptionError extends Error {
  override name = 'OptionError'

  constructor(readonly reason: string) {
    super(`[unplugin-vue-bem] ${reason}`)
  }
}

export const invalidOption = (path: string, reason: string): OptionError =>
  new OptionError(`Invalid option "${path}": ${reason}`)
