import { join } from 'node:path'
import { saveBytecode } from '../cli/bundle'

saveBytecode(join(import.meta.dirname, 'cli-main.cjs'))
