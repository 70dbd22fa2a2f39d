import vue from '@vitejs/plugin-vue'
import bem from 'unplugin-vue-bem/vite'
import { defineConfig } from 'vite'
import inspect from './inspect.js'

export default defineConfig({ plugins: [vue(), bem(), inspect()] })
