import { Socket } from 'node:net'
import { serve } from '../lsp/server'

// The two pipes that cli/lsp.ts opens.
serve(new Socket({ fd: 3, writable: false }), new Socket({ fd: 4, readable: false }))
