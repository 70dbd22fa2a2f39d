import { PACKAGE, SECOND_PASS_NAME } from '../package'

/**
 * Quasar reads an array in `vitePlugins` as a plugin and its options, so of our two plugins it
 * keeps the first. The build would succeed, and each component with a dynamic class would throw.
 */
export function checkQuasarSetUp(plugins: readonly { name?: string }[]): void {
  const isQuasar = plugins.some(({ name }) => name?.startsWith('vite:quasar'))
  const hasSecondPass = plugins.some(({ name }) => name === SECOND_PASS_NAME)
  if (!isQuasar || hasSecondPass) return
  throw new Error(
    `[${PACKAGE}] Quasar has dropped half of this plugin, as bem() gives an array. ` +
      `In quasar.config, write vitePlugins: [['${PACKAGE}/vite', options]].`,
  )
}
