// Plants typos in a project whose styles are global, on either side.
import { isSheet, withoutStyles } from './dead-classes.js'

/** The four slips of a finger. Each changes the letters at a place in a word. */
const SLIPS = [
  (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  (word, at) => word.slice(0, at) + word.slice(at + 1),
  (word, at) => word.slice(0, at) + word[at] + word.slice(at),
  (word, at) => word.slice(0, at) + (word[at] === 'r' ? 't' : 'r') + word.slice(at + 1),
]

/** The same on every run. The last word of the name gets the typo. */
function misspell(name, seed) {
  const [word] = /[a-z]{3,}$/.exec(name) ?? []
  if (!word) return undefined
  const typo = SLIPS[seed % SLIPS.length](word, 1 + (seed % (word.length - 2)))
  return typo === word ? undefined : name.slice(0, -word.length) + typo
}

const SPELLED_CLASS = /(?<![\w.#-])[a-z][\w-]*?(?:__|--)[a-z][\w-]*(?![\w$-]|["'`]\s*\+)/g
/** The `title` of `&__title`, `.card__title`, `&--title` and `@include e(title)`. */
const NAME_IN_SELECTOR =
  /(?<=^[^:\n/$@]*[&\w](?:__|--)|@include [em]\(['"]?)[a-z][a-z-]*(?![\w#(-])/gm

/** The places where a source spells a class that has a style. */
export function placesInMarkup(sources, styled) {
  return [...sources]
    .filter(([path]) => /\.(?:vue|[jt]sx?)$/.test(path))
    .map(([path, text]) =>
      [...withoutStyles(text).matchAll(SPELLED_CLASS)]
        .filter(([name]) => styled.has(name))
        .map(({ 0: name, index }) => ({ path, name, index })),
    )
}

/** The places where a sheet names an element or a modifier. */
export function placesInSheets(sources) {
  return [...sources]
    .filter(([path]) => isSheet(path))
    .map(([path, text]) =>
      [...text.matchAll(NAME_IN_SELECTOR)].map(({ 0: name, index }) => ({ path, name, index })),
    )
}

/** One typo for each file, so that many can be planted in one run. */
export function plant(placesByFile, sources, round) {
  return placesByFile.flatMap((places, fileNumber) => {
    if (round >= places.length) return []
    const { path, name, index } = places[(round + fileNumber) % places.length]
    const typo = misspell(name, round + fileNumber)
    if (!typo) return []

    const text = sources.get(path)
    const line = text.slice(0, index).split('\n').length
    return {
      path,
      line,
      name,
      typo,
      text: text.slice(0, index) + typo + text.slice(index + name.length),
    }
  })
}
