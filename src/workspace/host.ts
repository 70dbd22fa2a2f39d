import type { ComponentSettings } from '../component/sfc/settings'
import type { StyleSetup } from './style-setup'

/** The options that decide how a file is read. */
export interface ReadSettings extends ComponentSettings {
  /** The folder of the config file, or else the one that the host runs in. */
  root: string
  styleSetup: StyleSetup
}

/** What a bundler, the CLI, Stylelint or an editor tells its workspace. */
export interface Host {
  /** The settings of the files in a folder. */
  settingsIn: (folder: string) => ReadSettings
  /** It is a bundler. */
  isBuild?: boolean
  /** It is an editor or a rename, which also looks for classes in tests. */
  isEditor?: boolean
  /** Names a component that has no name, as Nuxt makes `BaseCard` of `components/base/Card.vue`. */
  nameOf?: (path: string) => string | undefined
  /** What a bundler passes to the compiler of a language. */
  languageSetup?: StyleSetup['languageSetup']
}

/** A bundler's own resolver. It gives the path that an import leads to. */
export type Resolve = (request: string, importer: string) => Promise<string | undefined>
