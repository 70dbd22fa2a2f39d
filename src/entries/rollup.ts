import { unplugin } from '../bundlers/unplugin'

const plugin: (typeof unplugin)['rollup'] = unplugin.rollup

export default plugin
