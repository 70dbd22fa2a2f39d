import { serve } from '../stylesheet/compile/serve'

serve()
