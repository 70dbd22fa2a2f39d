import { unplugin } from '../bundlers/unplugin'

const plugin: (typeof unplugin)['rspack'] = unplugin.rspack

export default plugin
