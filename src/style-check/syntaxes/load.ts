import { fromPostcss, type PostcssParse } from './postcss'
import type { Language, Parse } from './syntax'

const LOADERS: Partial<Record<Language, () => Promise<Parse>>> = {
  css: async () => fromPostcss((await import('postcss')).default.parse as PostcssParse),
  scss: async () => fromPostcss((await import('postcss-scss')).default.parse as PostcssParse),
}

export async function loadParser(language: Language, _path: string): Promise<Parse> {
  return LOADERS[language]!()
}
