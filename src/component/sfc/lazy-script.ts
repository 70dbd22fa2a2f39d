import type { Settings } from '../../runtime/types'
import { textOf } from '../../source/source-file'
import { type BlockName, readBlockName, UNKNOWN_BLOCK } from '../script/block-name'
import { readScript, type Script, type ScriptSection } from '../script/script'
import type { Section, Sections } from './sections'

/** What names a component that no option does. */
export interface DefaultName {
  name?: string
  /** The host may give it another. */
  mayChange?: boolean
}

function toScriptSection({ content, lang, src, attributes }: Section): ScriptSection {
  // `<script vapor>` is short for `<script setup vapor>`.
  const setup = !!(attributes.setup || attributes.vapor)
  return { code: textOf(content), lang: lang || 'js', setup, external: !!src }
}

/** A block that only has the default name is not settled where the host may give it another. */
export function blockInHost(block: BlockName, { mayChange }: DefaultName): BlockName {
  return mayChange && !block.named ? { ...block, settled: false } : block
}

/**
 * The parts of a component that need its script, which is parsed when first asked for.
 *
 * It is a class for the garbage collector's sake. V8 puts the getters of an object literal in the
 * old generation, from where they would keep each file's trees alive until a full collection.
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
