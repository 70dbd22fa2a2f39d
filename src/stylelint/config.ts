import type { Config } from 'stylelint'
import { AUTO, RULES } from './options'
import { plugins } from './plugin'
import { less, scss, sfc, stylus } from './syntaxes'

export const config: Config = {
  plugins,
  rules: Object.fromEntries(RULES.map(({ name }) => [name, AUTO])),
  overrides: [
    { files: ['*.vue', '**/*.vue'], customSyntax: sfc },
    { files: ['*.scss', '**/*.scss'], customSyntax: scss },
    { files: ['*.less', '**/*.less'], customSyntax: less },
    { files: ['*.{styl,stylus}', '**/*.{styl,stylus}'], customSyntax: stylus },
  ],
}
