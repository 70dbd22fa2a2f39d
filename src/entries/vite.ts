import { unplugin } from '../bundlers/unplugin'

const plugin: (typeof unplugin)['vite'] = unplugin.vite

export default plugin
