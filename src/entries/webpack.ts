import { unplugin } from '../bundlers/unplugin'

const plugin: (typeof unplugin)['webpack'] = unplugin.webpack

export default plugin
