export const HELP = `Checks the BEM of Vue components and stylesheets, and turns hand-written classes into v-bem.

Usage
  vue-bem init                              show how this project would be set up
  vue-bem check [files, folders, globs]     check them, or the current folder
  vue-bem migrate [files, folders, globs]   show how they would be converted
  vue-bem prune [files, folders, globs]     show the dead CSS that would be removed
  vue-bem rename <class> <class>            show how a block, element or modifier would be renamed
  vue-bem explain <class>                   say who writes and styles it, and if it is dead
  vue-bem rules                             list the rules
  vue-bem lsp --stdio                       run the language server, for an editor

Options of check
  --fix                    mend what can be mended, in place
  --preset <name>          essential (defects only), recommended (default), strict or none
  --format <name>          pretty (default), json, github, gitlab or sarif
  --max-warnings <number>  fail when there are more warnings than this
  --quiet                  show errors only
  --verbose                list the styles that could not be checked in full
  --cache                  check only what has changed since the last run with --cache
  --cache-location <path>  the cache's file or folder, in place of .vue-bem-cache
  --suppress               accept today's warnings, in vue-bem-suppressions.json
  --prune-suppressions     drop the suppressions whose warnings are gone

Options of init, migrate, prune and rename
  --write                  make the changes, in place

Options of migrate
  --verbose                list the place of each class that stays as it is

Options of explain and rules
  --format <name>          pretty (default) or json

Options of all but init and lsp
  --config <file>          use this config file, not the nearest vue-bem.config.*

Options of all
  -h, --help               show this help
  -v, --version            show the version

Exit code
  0  no errors
  1  errors, too many warnings, a refused rename, or an unknown class
  2  a wrong call, or no matching file
`
