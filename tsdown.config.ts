import { defineConfig, type UserConfig } from 'tsdown'
import { isBundled, licences } from './scripts/bundled-packages.js'

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild']

/** An import of a package: not `./file`, `/file` or `C:\file`. */
const BARE_IMPORT = /^[^./](?!:)/

const entries = (...names: string[]): Record<string, string> =>
  Object.fromEntries(names.map(name => [name, `src/entries/${name}.ts`]))

const shared: UserConfig = {
  format: ['esm', 'cjs'],
  fixedExtension: false,
  dts: true,
  report: false,
  checks: { pluginTimings: false },
  deps: { neverBundle: BARE_IMPORT },
}

/** What runs in a build or a linter. */
const tools: UserConfig = {
  ...shared,
  entry: {
    ...entries('index', 'api', ...BUNDLERS, 'nuxt', 'stylelint', 'stylelint-config'),
    ...entries('jest', 'jest-worker'),
    'webpack4-loader': 'src/nuxt/webpack4-loader.ts',
  },
  target: 'node20',
}

const nuxt2Plugin: UserConfig = {
  ...shared,
  entry: entries('nuxt2-plugin'),
  format: 'esm',
  dts: false,
  outDir: 'dist/nuxt2',
}

const cli: UserConfig = {
  ...shared,
  entry: entries('cli', 'compiler', 'vite-config', 'lsp'),
  format: 'esm',
  dts: false,
  outDir: 'dist/cli',
  target: 'node20',
}

/** What `cli` loads: see src/entries/cli.ts. */
const cliMain: UserConfig = {
  ...cli,
  entry: entries('cli-main'),
  format: 'cjs',
  deps: {
    neverBundle: (id, importer) => BARE_IMPORT.test(id) && !!importer && !isBundled(id, importer),
    alwaysBundle: () => true,
    onlyBundle: false,
  },
  // Vue's compiler has a build for development and one for production, which parse alike.
  define: { 'process.env.NODE_ENV': '"production"' },
  outputOptions: { codeSplitting: false, comments: false },
  plugins: [licences],
}

/** What runs in the user's app. */
const runtime: UserConfig = {
  ...shared,
  entry: {
    ...entries('vue', 'use-bem-factory', 'runtime', 'types'),
    // The settings are a file of their own, under a name by which the plugin finds it.
    'vue-bem-settings': 'src/runtime/vue-bem-settings.ts',
  },
  outDir: 'dist/runtime',
  platform: 'neutral',
  // webpack 4, which Nuxt 2 uses, reads nothing newer.
  target: 'es2018',
}

export default defineConfig([tools, nuxt2Plugin, cli, cliMain, runtime])
