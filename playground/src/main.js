import { createApp } from 'vue'
import './base.css'
import PlaygroundPage from './ui/PlaygroundPage.vue'

createApp(PlaygroundPage).mount('#app')
