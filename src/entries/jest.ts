import { createTransformer } from '../bundlers/jest'

const transformer: { createTransformer: typeof createTransformer } = { createTransformer }

export default transformer
