import { testRule, UNCHANGED } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const listArguments = (...args) => args.join(' ')

testRule('bem/block-variable', {
  accept: [
    {
      description: 'allows a block that starts with the variable, after a comment',
      source: `
        .card {
          // note
          $b: #{&};
          top: 0;
        }
      `,
    },
    {
      description: 'asks for no variable in plain CSS',
      filename: 'card.css',
      source: `.card { top: 0 }`,
      fixed: UNCHANGED,
    },
    {
      description: 'asks for no variable in Less',
      filename: 'card.less',
      source: `.card { top: 0 }`,
    },
    {
      description: "allows a bare & when interpolation is 'ignore'",
      options: { interpolation: 'ignore' },
      source: `.card { $b: &; }`,
    },
    {
      description: "allows #{&} when interpolation is 'ignore'",
      options: { interpolation: 'ignore' },
      source: `.card { $b: #{&}; }`,
    },
    {
      description: 'allows the variable anywhere when firstChild is false',
      options: { firstChild: false },
      source: `
        .card {
          top: 0;
          $b: #{&};
        }
      `,
    },
    {
      description: "allows the block's name outside the block's rule",
      source: `
        .card { $b: #{&}; }

        .card__a {
          .card--on & {}
        }
      `,
    },
    {
      description: "allows the block's name when replaceBlockName is false",
      options: { replaceBlockName: false },
      source: `
        .card {
          $b: #{&};

          &__a {
            .card--on & {}
          }
        }
      `,
    },
  ],

  reject: [
    {
      description: "adds a missing variable with the file's tabs and CRLF, after a comment",
      source: `«.card» { // note\r\n\ttop: 0;\r\n}`,
      fixed: `.card { // note\r\n\t$b: #{&};\r\n\ttop: 0;\r\n}`,
    },
    {
      description: 'adds a missing variable to an empty rule',
      source: `«.card» {}`,
      fixed: `.card { $b: #{&}; }`,
    },
    {
      description: 'adds a missing variable in indented Sass',
      filename: 'card.sass',
      source: `
        «.card»
          top: 0
      `,
      fixed: `
        .card
          $b: #{&}
          top: 0
      `,
    },
    {
      description: 'does not add the variable when its name is taken',
      source: `
        $b: 1px;
        «.card» { top: $b }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'renames a variable of another name, with its uses and nothing else',
      source: `
        .card {
          «$block»: #{&};
          $a: #{$block}__a;

          &:hover #{$block}__b {
            content: "$block #{$block}";
            top: m.$block $blocks;
          }
        }
      `,
      fixed: `
        .card {
          $b: #{&};
          $a: #{$b}__a;

          &:hover #{$b}__b {
            content: "$block #{$b}";
            top: m.$block $blocks;
          }
        }
      `,
    },
    {
      description: "writes the new name in place of the block's, when it renames the variable too",
      source: `
        .card {
          «$this»: «&»;
          &--open { «.card»__title { top: 0 } }
        }
      `,
      fixed: `
        .card {
          $b: #{&};
          &--open { #{$b}__title { top: 0 } }
        }
      `,
    },
    {
      description: "writes the old name in place of the block's, when the variable has to keep it",
      source: `
        .card {
          «$this»: #{&};
          &--open { «.card»__title { top: $b } }
        }
      `,
      fixed: `
        .card {
          $this: #{&};
          &--open { #{$this}__title { top: $b } }
        }
      `,
    },
    {
      description: 'does not rename when the new name is already in use',
      source: `
        .card {
          «$block»: #{&};
          top: $b;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'does not rename when a keyword argument has the same name',
      source: `
        .card {
          «$block»: #{&};
          @include m($block: $block);
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'renames to the name that the options give',
      options: { name: 'self' },
      source: `.card { «$b»: #{&}; }`,
      fixed: `.card { $self: #{&}; }`,
    },
    {
      description: 'replaces a value that spells out the block',
      source: `.card { $b: «.card»; }`,
      fixed: `.card { $b: #{&}; }`,
    },
    {
      description: 'does not replace a value that is something else',
      source: `.card { $b: «1px»; }`,
      fixed: UNCHANGED,
    },
    {
      description: 'reports a second variable for the block, and does not fix it',
      source: `
        .card {
          $b: #{&};
          «$block: #{&}»;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'adds the interpolation by default',
      source: `.card { $b: «&»; }`,
      fixed: `.card { $b: #{&}; }`,
    },
    {
      description: "removes the interpolation when interpolation is 'never'",
      options: { interpolation: 'never' },
      source: `.card { $b: «#{&}»; }`,
      fixed: `.card { $b: &; }`,
    },
    {
      description: 'moves the variable to the top',
      source: `
        .card {
          top: 0;
          «$b: #{&}»;
        }
      `,
      fixed: `
        .card {
          $b: #{&};
          top: 0;
        }
      `,
    },
    {
      description: 'does not move the variable above a use of an outer one',
      source: `
        $b: 0;

        .card {
          top: $b;
          «$b: #{&}»;
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: "replaces the block's name in a nested selector, but not a longer name",
      source: `
        .card {
          $b: #{&};

          &__a {
            «.card»--on &,
            .cards & {}
          }
        }
      `,
      fixed: `
        .card {
          $b: #{&};

          &__a {
            #{$b}--on &,
            .cards & {}
          }
        }
      `,
    },
    {
      description: "replaces the block's name beside &, directly inside the block",
      source: `
        .card {
          $b: #{&};
          &:hover «.card»__a {}
          &«.card»--on {}
        }
      `,
      fixed: `
        .card {
          $b: #{&};
          &:hover &__a {}
          &#{$b}--on {}
        }
      `,
    },
    {
      description: 'writes the variable, and not &, in the pseudos that Sass leaves as they are',
      source: `
        .card {
          $b: #{&};
          &--on :deep(«.card»__a) {}
          &--on :slotted(p «.card»__a) {}
          &--on :global(:not(«.card»__a)) {}
          &--on:not(«.card»--big) :deep(p) «.card»__a {}
        }
      `,
      says: ['Use #{$b}.', 'Use #{$b}.', 'Use #{$b}.', 'Use & or #{$b}.', 'Use & or #{$b}.'],
      fixed: `
        .card {
          $b: #{&};
          &--on :deep(#{$b}__a) {}
          &--on :slotted(p #{$b}__a) {}
          &--on :global(:not(#{$b}__a)) {}
          &--on:not(&--big) :deep(p) &__a {}
        }
      `,
    },
    {
      description: 'does not take a & that Sass leaves as it is for the parent',
      source: `
        .card {
          $b: #{&};
          [href*='&'] «.card»__a {}
          :deep(&) «.card»__a {}
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: "does not replace the block's name in a direct child that has no &",
      source: `
        .card {
          $b: #{&};
          «.card»__a {}
        }
      `,
      fixed: UNCHANGED,
    },
    {
      description: 'adds the variable and replaces the name in one fix',
      source: `
        «.card» {
          &__a {
            «.card»--on & { top: 0 }
          }
        }
      `,
      fixed: `
        .card {
          $b: #{&};
          &__a {
            #{$b}--on & { top: 0 }
          }
        }
      `,
    },
    {
      description: 'gives each custom message its arguments',
      options: {
        messages: {
          variableNotFirst: listArguments,
          invalidVariableName: listArguments,
          invalidVariableValue: listArguments,
          duplicatedVariable: listArguments,
          hardcodedBlockName: listArguments,
        },
      },
      source: `
        .card {
          top: 0;
          ««$x»: «&»»;
          «$y: &»;

          &__a {
            «.card» & {}
          }
        }
      `,
      says: ['$b $x', '$b .card', '& #{&}', '$y $b', '.card #{$x} nested true'],
    },
    {
      description: "replaces the block's name in a component",
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            $b: #{&};

            &__a {
              «.card»--on & { top: 0 }
            }
          }
        `,
      }),
      fixed: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            $b: #{&};

            &__a {
              #{$b}--on & { top: 0 }
            }
          }
        `,
      }),
    },
    {
      description: 'reports and changes nothing under disableFix',
      options: { disableFix: true },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            $b: #{&};

            &__a {
              «.card»--on & { top: 0 }
            }
          }
        `,
      }),
      fixed: UNCHANGED,
    },
  ],
})
