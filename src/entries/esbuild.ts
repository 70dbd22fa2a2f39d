export { esbuildPlugin as default } from '../bundlers/esbuild'
