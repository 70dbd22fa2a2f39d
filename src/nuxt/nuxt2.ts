import { writeSync } from 'node:fs'
import { SUMMARY } from '../bundlers/conventions'
import { needsFirstPass, rewrite } from '../bundlers/first-pass'
import { PACKAGE, packageFile } from '../bundlers/package'
import { startWatching, type Pipeline } from '../bundlers/pipeline'
import { link, shouldLink } from '../bundlers/second-pass'
import { createWarningMemory } from '../bundlers/warnings'
import { bypassInWebpack } from '../bundlers/webpack/bypassed-loaders'
import { followBuilds, readLoaderOptions, type Compiler } from '../bundlers/webpack/hooks'
import type { Nuxt } from './nuxt'
import type { PassLoaderOptions } from './webpack4-loader'

const LOADER = 'webpack4-loader.cjs'

/** When webpack runs a pass, and for which requests. */
interface PassRule {
  enforce: 'pre' | 'post'
  applies: (pipeline: Pipeline, id: string) => boolean
  pass: typeof rewrite
}

interface NuxtBuildResult {
  name: 'client' | 'server' | 'modern'
  stats: { compilation: { warnings: Error[] } }
}

const BEFORE_VUE: PassRule = {
  enforce: 'pre',
  applies: needsFirstPass,
  // The rule saw the path or the query alone, so the whole request is tested again: `Card.vue?raw`.
  pass: async (pipeline, code, id, bundler) =>
    needsFirstPass(pipeline, id) ? rewrite(pipeline, code, id, bundler) : undefined,
}

const AFTER_VUE: PassRule = {
  enforce: 'post',
  applies: shouldLink,
  pass: async (pipeline, code, id, bundler) => link(pipeline, code, id, bundler),
}

/** Sets up Nuxt 2, whose webpack 4 cannot run unplugin and does not read `exports`. */
export function setUpNuxt2(nuxt: Nuxt, pipeline: Pipeline): void {
  for (const entry of ['vue', 'use-bem-factory', 'runtime']) {
    nuxt.options.alias[`${PACKAGE}/${entry}`] = packageFile(`dist/runtime/${entry}.js`)
  }
  nuxt.options.plugins.unshift(packageFile('dist/nuxt2/nuxt2-plugin.js'))

  nuxt.hook('webpack:config', (configs: { module: { rules: object[] }; plugins: object[] }[]) => {
    if (nuxt.options.dev) startWatching(pipeline)
    const [{ module }] = configs
    readLoaderOptions(pipeline.config, () => module.rules, nuxt.options.rootDir)
    for (const config of configs) {
      // In development Nuxt prints only the client's warnings. Each build gets its own memory, so
      // that the server build does not mark them as already shown.
      const own = nuxt.options.dev ? { ...pipeline, warned: createWarningMemory() } : pipeline
      config.module.rules.push(loaderRule(own, BEFORE_VUE), loaderRule(own, AFTER_VUE))
      const apply = (compiler: Compiler): void => followBuilds(compiler, pipeline)
      config.plugins.push({ apply: bypassInWebpack }, { apply })
    }
  })

  // In CI, Nuxt 2 turns on `build.quiet`, which hides webpack's warnings and the console. Our
  // warnings must still reach the CI log.
  nuxt.hook('build:compiled', ({ name, stats }: NuxtBuildResult) => {
    const isMuted = nuxt.options.build.quiet && process.env.CI
    const repeatsClient = nuxt.options.dev && name !== 'client'
    if (isMuted && !repeatsClient) printOurWarnings(stats.compilation.warnings)
  })
}

function loaderRule(pipeline: Pipeline, { enforce, applies, pass }: PassRule): object {
  const condition = (pathOrQuery: string): boolean => applies(pipeline, pathOrQuery)
  const use = {
    loader: packageFile('dist', LOADER),
    ident: `${PACKAGE}-${enforce}`,
    options: { pipeline, pass } satisfies PassLoaderOptions,
  }
  // A condition sees the path or the query, never both. Only the query marks a `<template src>`.
  return {
    oneOf: [
      { enforce, resource: condition, use },
      { enforce, resourceQuery: condition, use },
    ],
  }
}

/** Bypasses the muted console, and drops the first line, where webpack names the loader. */
function printOurWarnings(warnings: Error[]): void {
  for (const { message } of warnings) {
    if (SUMMARY.test(message)) writeSync(2, `${message}\n`)
    if (!message.includes(LOADER)) continue
    const text = message.slice(message.indexOf('\n') + 1)
    writeSync(2, `${text}\n`)
  }
}
