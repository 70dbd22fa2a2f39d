import { join } from 'node:path'
import { dedent } from '../../../support/dedent.js'
import { project } from '../../../support/project.js'
import { testRule } from '../../../support/rule.js'

const PRIMITIVES = 'node_modules/@primer/primitives/dist'

const root = project({
  'vue-bem.config.json': '{}',
  'tokens.scss': dedent(`
    :root {
      --ink: #000;
      /* --gone: 0; */
      @each $n in a, b { --tone-#{$n}: 0 }
    }
  `),
  'Other.vue': dedent(`
    <template>
      <p :style="{ '--size': 1 }" />
    </template>

    <script>
    node.style.setProperty('--x', 1)
    </script>
  `),
  'node_modules/lib/a.css': ':root { --lib: 0 }',
})
const IN_PROJECT = join(root, 'card.scss')

testRule('tokens/no-undefined-vars', {
  accept: [
    {
      description: 'allows what this file, a stylesheet, a template, a script or a loop defines',
      filename: IN_PROJECT,
      source: `
        a {
          --own: 0;
          top: var(--own) var(--ink) var(--size) var(--x) var(--tone-a) var(--a-#{$b});
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports what only a comment or node_modules defines, or nothing does',
      filename: IN_PROJECT,
      source: `
        a {
          top: calc(var(«--inc») + var( «--gone» ));
          left: var(«--lib»);
          right: var(--maybe, 0);
        }
      `,
      says: ['Did you mean "--ink"', '--gone', '--lib'],
    },
    {
      description: 'looks only in files, and excuses the names in ignore',
      filename: IN_PROJECT,
      options: { files: 'node_modules/lib/*.css', ignore: '--el-*' },
      source: `a { top: var(--lib) var(«--ink») var(--el-a) }`,
    },
    {
      description: "knows Primer's primitives, and suggests one for a typo",
      options: { files: `${PRIMITIVES}/css/**/*.css` },
      source: `
        a {
          color: var(--fgColor-default);
          top: var(--base-size-8);
          color: var(«--fgColor-defualt»);
        }
      `,
      says: 'Did you mean "--fgColor-default"',
    },
  ],
})
