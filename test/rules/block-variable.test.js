import { describe } from 'vitest'
import { testRule } from '../support/rule.js'

const UNCHANGED = ''

describe('bem/block-variable', () =>
  testRule('bem/block-variable', [
    ['a right variable', `.card {\n  // note\n  $b: #{&};\n  top: 0;\n}`],
    [
      'none',
      `«.card» { // note\r\n\ttop: 0;\r\n}`,
      { fixed: `.card { // note\r\n\t$b: #{&};\r\n\ttop: 0;\r\n}` },
    ],
    ['none in an empty rule', `«.card» {}`, { fixed: `.card { $b: #{&}; }` }],
    [
      'none in indented Sass',
      `«.card»\n  top: 0\n`,
      { filename: 'card.sass', fixed: `.card\n  $b: #{&}\n  top: 0\n` },
    ],
    ['none, and the name is taken', `$b: 1px;\n«.card» { top: $b }`, { fixed: UNCHANGED }],
    ['plain CSS has no variables', `.card { top: 0 }`, { filename: 'card.css', fixed: UNCHANGED }],
    ['nor is Less asked', `.card { top: 0 }`, { filename: 'card.less' }],
    [
      'another name, renamed with its uses',
      `.card { «$block»: #{&}; $a: #{$block}__a; &:hover #{$block}__b { content: "$block #{$block}"; top: m.$block $blocks } }`,
      {
        fixed: `.card { $b: #{&}; $a: #{$b}__a; &:hover #{$b}__b { content: "$block #{$b}"; top: m.$block $blocks } }`,
      },
    ],
    [
      'another name, where renaming would capture',
      `.card { «$block»: #{&}; top: $b }`,
      { fixed: UNCHANGED },
    ],
    [
      'another name, that an argument has too',
      `.card { «$block»: #{&}; @include m($block: $block) }`,
      { fixed: UNCHANGED },
    ],
    [
      "a name of one's own",
      `.card { «$b»: #{&}; }`,
      { options: { name: 'self' }, fixed: `.card { $self: #{&}; }` },
    ],
    ['the name written out', `.card { $b: «.card»; }`, { fixed: `.card { $b: #{&}; }` }],
    ['a value that is something else', `.card { $b: «1px»; }`, { fixed: UNCHANGED }],
    ['two variables', `.card { $b: #{&}; «$block: #{&}»; }`, { fixed: UNCHANGED }],
    ['interpolation: always', `.card { $b: «&»; }`, { fixed: `.card { $b: #{&}; }` }],
    [
      'interpolation: never',
      `.card { $b: «#{&}»; }`,
      { options: { interpolation: 'never' }, fixed: `.card { $b: &; }` },
    ],
    ...['&', '#{&}'].map(value => [
      `interpolation: ignore, with ${value}`,
      `.card { $b: ${value}; }`,
      { options: { interpolation: 'ignore' } },
    ]),
    [
      'not first',
      `.card {\n  top: 0;\n  «$b: #{&}»;\n}`,
      { fixed: `.card {\n  $b: #{&};\n  top: 0;\n}` },
    ],
    [
      'not first, after a use of an outer one',
      `$b: 0;\n.card { top: $b; «$b: #{&}»; }`,
      { fixed: UNCHANGED },
    ],
    ['firstChild: false', `.card { top: 0; $b: #{&}; }`, { options: { firstChild: false } }],
    [
      'the name in a nested selector',
      `.card { $b: #{&}; &__a { «.card»--on &, .cards & {} } }`,
      { fixed: `.card { $b: #{&}; &__a { #{$b}--on &, .cards & {} } }` },
    ],
    [
      'at the root, beside &',
      `.card { $b: #{&}; &:hover «.card»__a {} &«.card»--on {} }`,
      { fixed: `.card { $b: #{&}; &:hover &__a {} &#{$b}--on {} }` },
    ],
    ['at the root, alone', `.card { $b: #{&}; «.card»__a {} }`, { fixed: UNCHANGED }],
    ['outside the block', `.card { $b: #{&}; }\n.card__a { .card--on & {} }`],
    [
      'replaceBlockName: false',
      `.card { $b: #{&}; &__a { .card--on & {} } }`,
      { options: { replaceBlockName: false } },
    ],
    [
      'all at once',
      `«.card» {\n  &__a { «.card»--on & { top: 0 } }\n}`,
      { fixed: `.card {\n  $b: #{&};\n  &__a { #{$b}--on & { top: 0 } }\n}` },
    ],
    [
      "messages of one's own",
      `.card { top: 0; ««$x»: «&»»; «$y: &»; &__a { «.card» & {} } }`,
      {
        options: {
          messages: Object.fromEntries(
            [
              'variableNotFirst',
              'invalidVariableName',
              'invalidVariableValue',
              'duplicatedVariable',
              'hardcodedBlockName',
            ].map(name => [name, (...args) => args.join(' ')]),
          ),
        },
        says: ['$b $x', '$b .card', '& #{&}', '$y $b', '.card #{$x} nested true'],
      },
    ],
  ]))
