import { serve } from '../options/serve-vite-config'

serve()
