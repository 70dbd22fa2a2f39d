import { writeSync } from 'node:fs'
import { PACKAGE, packageFile, type Pipeline } from '../bundlers/pipeline'
import type { Nuxt } from './nuxt'
import type { LoaderOptions } from './webpack4-loader'

const LOADER = 'webpack4-loader.cjs'

/** Sets up Nuxt 2, whose webpack 4 cannot run unplugin and does not read `exports`. */
export function setUpNuxt2(nuxt: Nuxt, pipeline: Pipeline): void {
  for (const entry of ['vue', 'use-bem-factory', 'runtime'])
    nuxt.options.alias[`${PACKAGE}/${entry}`] = packageFile(`dist/runtime/${entry}.js`)
  nuxt.options.plugins.unshift(packageFile('dist/nuxt2/nuxt2-plugin.js'))

  const rule = (enforce: LoaderOptions['pass']): object => {
    const applies = (id: string): boolean =>
      enforce === 'pre' ? pipeline.rewrites(id) : pipeline.links(id)
    const use = {
      loader: packageFile('dist', LOADER),
      ident: `${PACKAGE}-${enforce}`,
      options: { pipeline, pass: enforce } satisfies LoaderOptions,
    }
    // A condition sees the path or the query, never both. The query marks a `<template src>`.
    return {
      oneOf: [
        { enforce, resource: applies, use },
        { enforce, resourceQuery: applies, use },
      ],
    }
  }
  nuxt.hook('webpack:config', (configs: { module: { rules: object[] } }[]) =>
    configs.forEach(config => config.module.rules.push(rule('pre'), rule('post'))),
  )

  // On a CI server Nuxt 2 turns `build.quiet` on, which mutes webpack's warnings and the console. That is where ours are read.
  nuxt.hook('build:compiled', ({ stats }: { stats: { compilation: { warnings: Error[] } } }) => {
    if (!nuxt.options.build.quiet || !process.env.CI) return
    for (const { message } of stats.compilation.warnings)
      if (message.includes(LOADER)) writeSync(2, `${message.slice(message.indexOf('\n') + 1)}\n`)
  })
}
