import { createTransformer } from '../bundlers/jest/transformer'

const transformer: { createTransformer: typeof createTransformer } = { createTransformer }

export default transformer
