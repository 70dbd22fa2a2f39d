import { unplugin } from '../bundlers/unplugin'

const plugin: (typeof unplugin)['rolldown'] = unplugin.rolldown

export default plugin
