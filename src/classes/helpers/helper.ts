// A helper that the project makes for one block, as `useNamespace('tag')` does.
import { spell } from '../../runtime/names'
import { mightBe } from '../../source/unknown'

/** Stands for the helper's block in the classes that it gives. It is a private-use character. */
export const BLOCK = '\uE001'

/** The names of the functions that are sure to take a block's name, and to return its helper. */
export const SURE_MAKER: string =
  /(?:use|create|make)\w{0,20}(?:Bem|BEM|Name[sS]pace|Ns|NameHelper)/.source

/** With the names that other functions have too. These make a helper if their result is called. */
export const MAKER: string = `(?:${SURE_MAKER}|${
  /(?:use|create|make)(?:Block|Cn|\w{0,20}Class(?:es|Names?))|bem(?:Cn|Block)?|block|cn/.source
})`

export const IS_MAKER: RegExp = new RegExp(`^${MAKER}$`)

export interface Helper {
  /** The name that it is given. It may be partly unknown. */
  name: string
  /** What it puts before that name, such as `van-`. Without this list, it may be any prefix. */
  prefixes?: string[]
  /** The classes that its calls may give, with `BLOCK` for the block. */
  classes: Set<string>
  /** Code that we cannot follow has the helper, and may make any class of the block. */
  isShared: boolean
}

/** The end of each word of a name. */
const WORD_END = /(?<=[^-_])(?=[-_]|$)|(?<=\p{Ll})(?=\p{Lu})/gu

/** `el-tag`, `Tag` and `ui_tag` may all be the block of `useNamespace('tag')`. */
export function givesBlock({ name, prefixes }: Helper, block: string): boolean {
  const spelt = spell(block, true)
  if (prefixes) return prefixes.some(prefix => mightBe(spell(prefix + name, true), spelt))
  const starts = [0, ...Array.from(spelt.matchAll(/-/g), ({ index }) => index + 1)]
  return starts.some(start => mightBe(spell(name, true), spelt.slice(start)))
}

/** The classes that helpers may give to a block. That of `el-tag` may also give `el-tag-group`. */
export function classesFromHelpers(helpers: Helper[], block: string): string[] {
  if (!helpers.length) return []
  const starts = Array.from(block.matchAll(WORD_END), ({ index }) => block.slice(0, index))
  return helpers.flatMap(helper => {
    const own = starts.filter(start => givesBlock(helper, start))
    return [...helper.classes].flatMap(name =>
      name.includes(BLOCK) ? own.map(start => name.replaceAll(BLOCK, start)) : name,
    )
  })
}
