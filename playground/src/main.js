import { createApp } from 'vue'
import UserCard from './components/UserCard.vue'

createApp(UserCard).mount('#app')
