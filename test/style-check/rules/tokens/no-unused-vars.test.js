import { join } from 'node:path'
import { dedent } from '../../../support/dedent.js'
import { project } from '../../../support/project.js'
import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const root = project({
  'vue-bem.config.json': '{}',
  'tokens.scss': dedent(`
    $used: 1;

    a {
      top: $in-other_file;
      left: var(--read);
    }
  `),
  'Other.vue': sfc({ template: '<p />', style: 'a { top: $in-vue }' }),
})
const IN_PROJECT = join(root, 'card.scss')

testRule('tokens/no-unused-vars', {
  reject: [
    {
      description: 'reports a variable that no stylesheet or component uses outside comments',
      filename: IN_PROJECT,
      source: `
        $here: 1;
        $in-other-file: 1;
        $in-vue: 1;
        «$never»: 1; // $never

        @media (width: $here) {
          a { --own: 0 }
        }
      `,
    },
    {
      description: 'checks only the variables that variablePattern matches',
      filename: IN_PROJECT,
      options: { variablePattern: /--[\w-]+/g },
      source: `
        :root {
          --read: 0;
          «--never»: 0;
        }

        $other: 1;
      `,
    },
  ],
})
