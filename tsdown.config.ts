import { defineConfig, type UserConfig } from 'tsdown'

const entries = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map(name => [name, `src/entries/${name}.ts`]))

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild']

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  fixedExtension: false,
  dts: true,
  report: false,
  checks: { pluginTimings: false },
  deps: { neverBundle: /^[^./](?!:)/ },
}

export default defineConfig([
  {
    ...shared,
    entry: {
      ...entries('index', 'api', ...BUNDLERS, 'nuxt', 'stylelint'),
      'webpack4-loader': 'src/nuxt/webpack4-loader.ts',
    },
    target: 'node20',
  },
  { ...shared, entry: entries('nuxt2-plugin'), format: 'esm', dts: false, outDir: 'dist/nuxt2' },
  {
    ...shared,
    entry: entries('cli'),
    format: 'esm',
    dts: false,
    outDir: 'dist/cli',
    target: 'node20',
  },
  {
    ...shared,
    // The settings are a file of their own, under a name by which the plugin finds it.
    entry: {
      ...entries('vue', 'use-bem-factory', 'runtime', 'types'),
      'vue-bem-settings': 'src/runtime/vue-bem-settings.ts',
    },
    outDir: 'dist/runtime',
    platform: 'neutral',
    // webpack 4, which Nuxt 2 uses, reads nothing newer.
    target: 'es2018',
  },
])
