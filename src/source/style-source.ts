import type { Range } from './source-file'

/** An unparsed style: a `<style>` section of an SFC, or a whole stylesheet. */
export interface StyleSource {
  /** The style's text, which is in another file for `<style src>`. */
  range: Range
  /** The `lang` attribute, or the file's extension. */
  lang: string
  scoped: boolean
  module: boolean
}
