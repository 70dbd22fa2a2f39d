// A config file of format version 2, with every option, rule option and message key of that
// version. It stands for the files that users have written, so it is never edited: when it stops
// loading, mend the code. Options that come later get a file of their own.
import { defineConfig, defineRule } from 'unplugin-vue-bem'
import * as v from 'valibot'

const delimiters = { element: '__', modifier: '_', modifierValue: '-' }

/** Replaces each of these messages with its key. */
const messages = (...keys) => Object.fromEntries(keys.map(key => [key, () => key]))

const noImportant = defineRule({
  name: 'team/no-important',
  kind: 'defect',
  description: 'Forbids !important.',
  url: 'https://example.com/rules/no-important',
  fixable: false,
  options: v.object({ except: v.array(v.string()) }),
  messages: { important: () => 'Do without !important.' },
  check({ declarations, options, messages, report }) {
    for (const { property, important, range } of declarations) {
      if (important && !options.except.includes(property)) report(range, messages.important())
    }
  },
})

const bemRules = {
  'bem/no-unused-selector': ['error', { ignore: ['*__legacy'], messages: messages('unused') }],
  'bem/block-name': ['error', { messages: messages('mismatch') }],
  'bem/no-orphan-modifier': ['error', { messages: messages('orphan') }],
  'bem/no-foreign-class': ['error', { ignoreBlocks: 'swiper', messages: messages('foreign') }],
  'bem/selector-pattern': [
    'error',
    {
      patterns: {
        block: 'KEBAB_CASE',
        element: ['KEBAB_CASE_NUMERIC', 'CAMEL_CASE'],
        modifierName: /^[a-z-]+$/,
        modifierValue: '/^[a-z\\d-]+$/',
      },
      ignoreBlocks: ['swiper*'],
      separators: delimiters,
      messages: messages('block', 'element', 'modifierName', 'modifierValue'),
    },
  ],
  'bem/no-side-effects': ['error', { ignore: ['svg', /^\.is-/], messages: messages('rejected') }],
  'bem/no-chained-entities': [
    'error',
    {
      disallowNestedModifierValues: true,
      separators: delimiters,
      messages: messages(
        'block',
        'element',
        'modifierName',
        'modifierValue',
        'nestedModifierValue',
      ),
    },
  ],
  'bem/no-block-properties': [
    'error',
    {
      presets: ['EXTERNAL_GEOMETRY', 'SIZE'],
      customPresets: { SIZE: ['width', 'height'] },
      disallowProperties: ['z-index'],
      allowProperties: ['margin-inline'],
      perEntity: {
        block: { presets: ['CONTEXT'], disallowProperties: ['zoom'], allowProperties: ['grid'] },
        modifier: {
          presets: ['POSITIONING'],
          disallowProperties: ['display'],
          allowProperties: ['top'],
        },
      },
      allowZeroMargin: false,
      ignoreBlocks: ['page'],
      separators: delimiters,
      messages: messages('unexpected'),
    },
  ],
  'bem/no-unstyled-class': ['error', { ignore: ['*_size-*'], messages: messages('unstyled') }],
  'no-autofix/bem/block-variable': [
    'error',
    {
      name: 'self',
      interpolation: 'never',
      firstChild: false,
      replaceBlockName: false,
      messages: messages(
        'missingVariable',
        'variableNotFirst',
        'invalidVariableName',
        'invalidVariableValue',
        'duplicatedVariable',
        'hardcodedBlockName',
      ),
    },
  ],
}

const cssRules = {
  'css/no-selectors-in-at-rules': [
    'error',
    { ignore: { media: 'print', layer: '*' }, messages: messages('unexpected') },
  ],
  'css/no-duplicate-selectors': [
    'error',
    { disallowInList: true, ignoreSelectors: [':root', /^html/], messages: messages('duplicate') },
  ],
  'css/no-duplicate-properties': [
    'error',
    {
      ignore: [
        'consecutive-duplicates',
        'consecutive-duplicates-with-different-syntaxes',
        'consecutive-duplicates-with-different-values',
        'consecutive-duplicates-with-same-prefixless-values',
      ],
      ignoreProperties: ['src'],
      disableFix: true,
      messages: messages('duplicate'),
    },
  ],
  'css/no-suffix-nesting': ['error', { messages: messages('suffix', 'invalid') }],
  'css/valid-syntax': [
    'error',
    {
      properties: { size: '<length>', width: '| <columns>' },
      types: { columns: 'columns( <integer> )' },
      atrules: { theme: { prelude: '<custom-ident>', descriptors: { ink: '<color>' } } },
      syntaxExtensions: ['sass', 'less'],
      ignore: ['composes'],
      ignoreProperties: ['mask|zoom'],
      ignoreAtrules: ['tailwind'],
      ignoreValue: '^theme\\(',
      messages: messages('unknownProperty', 'invalidValue', 'unknownAtRule', 'invalidPrelude'),
    },
  ],
  'css/strict-value': [
    'error',
    {
      properties: ['/color$/', 'z-index'],
      ignoreVariables: true,
      ignoreFunctions: { 'z-index': false },
      ignoreValues: { '': ['inherit'], 'z-index': [0, /^-1$/] },
      ignoreKeywords: ['currentColor'],
      expandShorthand: true,
      recurseLonghand: true,
      message: 'Want ${types}, not ${value}, in ${property}.',
      autoFixFunc: () => '$layer',
    },
  ],
  'css/properties-in-files': [
    'error',
    {
      properties: {
        'font-family': { allowed: ['theme.scss'] },
        'position': { forbidden: 'all', valueRegex: /fixed/ },
      },
      messages: messages('forbidden', 'notAllowed', 'valueNotAllowed'),
    },
  ],
  'css/responsive-widths': ['error', { max: 360, messages: messages('tooWide') }],
}

const tokenRules = {
  'tokens/use-tokens': [
    'error',
    {
      groups: ['colors', 'spacing', 'typography', 'borders', 'shadows'],
      rules: {
        'gap': { props: '{,row-}gap', values: ['$space-*'], replacements: { '8px': '$space-2' } },
        'outline': { components: ['border-width', 'border-style', 'border-color'] },
        'line-height': false,
      },
      verbose: false,
      messages: messages('replace', 'unexpected'),
    },
  ],
  'tokens/no-undefined-vars': [
    'error',
    { files: ['theme.scss'], ignore: ['--js-*'], verbose: false, messages: messages('undefined') },
  ],
  'tokens/no-unused-vars': [
    'error',
    {
      files: ['theme.scss'],
      variablePattern: /\$[\w-]+/,
      ignore: ['$self'],
      verbose: false,
      messages: messages('unused'),
    },
  ],
  'tokens/no-deprecated-vars': [
    'error',
    {
      variables: { '--text': '--ink', '--edge': ['--line', '--rule'], '--glow': null },
      files: ['removed.json'],
      prefix: '--ui-',
      messages: messages('deprecated'),
    },
  ],
  'tokens/no-restricted-vars': [
    'error',
    { variables: ['--raw-*'], messages: messages('restricted') },
  ],
  'tokens/no-override': [
    'error',
    {
      files: ['utilities.css'],
      bundles: ['utilities'],
      ignoreSelectors: ['.hidden'],
      messages: messages('overridden'),
    },
  ],
  'tokens/prefer-utilities': [
    'error',
    { files: ['utilities.css'], bundles: ['utilities'], messages: messages('repeated') },
  ],
}

export default defineConfig({
  bemOptions: { delimiters, namespace: 'ui-', hyphenate: true },
  directiveName: 'v-css',
  methodName: 'bem',
  priorityBlockName: 'bemBlock',
  blockName: 'bemName',
  fallbackBlockName: 'nameless',
  include: ['src/**', /\.vue$/],
  exclude: '**/old/**',
  transformInclude: path => !path.endsWith('.story.vue'),
  precompute: true,
  compat: 'vue-simple-bem',
  composableName: 'useClasses',
  compilerOptions: { delimiters: ['[[', ']]'], expressionPlugins: ['typescript'] },
  check: {
    preset: 'essential',
    scope: 'all',
    alias: { '@': 'src' },
    loadPaths: ['styles'],
    additionalData: { scss: '$unit: 4px;', sass: '$unit: 4px\n', less: '@unit: 4px;' },
    customRules: [noImportant],
    rules: {
      ...bemRules,
      ...cssRules,
      ...tokenRules,
      'team/no-important': ['warn', { except: ['display'] }],
    },
  },
})
