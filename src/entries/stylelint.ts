import { plugins } from '../stylelint/plugin'

export default plugins
