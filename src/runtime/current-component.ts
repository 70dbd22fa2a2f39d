import { getCurrentInstance, version } from 'vue'
import type { ComponentOptions } from './block'

interface Instance {
  vapor?: boolean
  proxy?: { $options: ComponentOptions } | null
  type?: ComponentOptions
}

interface Shared {
  __VUE_INSTANCE_SETTERS__?: ((instance: Instance | null) => void)[]
}

const BEFORE_VAPOR = /^(?:2|3\.[0-5])\./

let latest: Instance | null | undefined

// `getCurrentInstance()` does not return a Vapor component. Vue 3.6 has another function for that,
// but importing it would break builds with an older Vue. So we add a callback to the global list
// that Vue uses to share the current instance between copies of Vue.
if (!BEFORE_VAPOR.test(version)) {
  const setters = (globalThis as Shared).__VUE_INSTANCE_SETTERS__
  setters?.push(instance => (latest = instance))
}

/** The options of the component that is being set up or rendered. */
export function currentComponent(): ComponentOptions | undefined {
  const shown = getCurrentInstance() as Instance | null
  // In development, a Vapor component gets its rendering parent from `getCurrentInstance()`.
  const instance = shown && !shown.vapor ? shown : latest
  // Functional and Vapor components have no proxy.
  return instance?.proxy ? instance.proxy.$options : instance?.type
}
