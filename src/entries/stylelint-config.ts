import { config } from '../stylelint/config'

export default config
