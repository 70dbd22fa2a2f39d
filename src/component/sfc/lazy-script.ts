import type { Settings } from '../../runtime/types'
import { textOf } from '../../source/source-file'
import { type BlockName, readBlockName, UNKNOWN_BLOCK } from '../script/block-name'
import { readScript, type Script, type ScriptSection } from '../script/script'
import type { Section, Sections } from './sections'

/** The component's name if no option gives one. It comes from the file's name or from Nuxt. */
export interface DefaultName {
  name?: string
  /** Nuxt may give the component another name, which we cannot predict. */
  mayChange?: boolean
}

function toScriptSection({ content, lang, src, attributes }: Section): ScriptSection {
  // `<script vapor>` is short for `<script setup vapor>`.
  const setup = !!(attributes.setup || attributes.vapor)
  return { code: textOf(content), lang: lang || 'js', setup, external: !!src }
}

/** If Nuxt may rename the component, a block with the default name must be read at run time. */
export function blockInHost(block: BlockName, { mayChange }: DefaultName): BlockName {
  return mayChange && !block.named ? { ...block, settled: false } : block
}

/**
 * Parses a component's script on first use.
 *
 * It is a class to save memory. With the getters of an object literal, V8 would keep each file's
 * syntax trees until its next full garbage collection.
 */
export class LazyScript {
  readonly #sections: ScriptSection[]
  readonly #missesScripts: boolean
  readonly #defaultName: DefaultName
  readonly #settings: Settings
  #script?: Script
  #block?: BlockName

  constructor({ scripts, missesScripts }: Sections, defaultName: DefaultName, settings: Settings) {
    this.#sections = scripts.map(toScriptSection)
    this.#missesScripts = missesScripts
    this.#defaultName = defaultName
    this.#settings = settings
    // Plugins turn `<script setup name="…">` into an option.
    if (scripts.some(({ attributes }) => attributes.name)) this.#block = UNKNOWN_BLOCK
  }

  get script(): Script {
    if (!this.#script) {
      this.#script = readScript(this.#sections)
      this.#script.incomplete ||= this.#missesScripts
    }
    return this.#script
  }

  get block(): BlockName {
    this.#block ??= readBlockName(this.script, this.#defaultName.name, this.#settings)
    return blockInHost(this.#block, this.#defaultName)
  }
}
