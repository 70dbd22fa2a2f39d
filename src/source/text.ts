export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

export const toPosix = (path: string): string => path.replaceAll('\\', '/')
