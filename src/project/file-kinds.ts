import { extname } from 'node:path'
import { languageOf } from '../stylesheet/syntaxes/syntax'

export const isStylesheet = (path: string): boolean => !!languageOf(extname(path).slice(1))

export const isCheckable = (path: string): boolean => /\.vue$/i.test(path) || isStylesheet(path)
