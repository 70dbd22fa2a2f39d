import type { Settings } from '../../runtime/types'

/** What reading a component depends on. */
export interface ComponentSettings {
  settings: Settings
  directiveName: string
  composableName: string
}
