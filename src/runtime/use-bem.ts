import { block } from './block'
import { currentComponent } from './current-component'
import { blockClass, classes } from './names'
import { settingsOf, withOptions } from './settings'
import type { BemFunction, NamingOptions } from './types'
import { buildSettings } from './vue-bem-settings'

/** Gives `b()` for the named block, or for the block of the component that is being set up. */
export type UseBem = (block?: string | null) => BemFunction

/** Makes a `useBem` with options that override those of the build. */
export function useBemFactory(options?: NamingOptions): UseBem {
  return name => {
    const component = currentComponent()
    if (!name && !component) {
      throw new Error(
        "[unplugin-vue-bem] useBem() was called outside setup(). Pass the block: useBem('card').",
      )
    }
    const settings = withOptions(settingsOf(component, buildSettings), options)
    const base = name ? blockClass(name, settings) : block(component!, settings)
    return (...args) => classes(base, args, settings)
  }
}

export const useBem: UseBem = /* @__PURE__ */ useBemFactory()
