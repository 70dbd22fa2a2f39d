import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/no-unused-selector', {
  accept: [
    {
      description: 'allows a rule that only lends its name to nested ones',
      source: sfc({
        template: `<p v-bem:a-row />`,
        style: `
          .card {
            &__a {
              &-row { top: 0 }
            }
          }
        `,
      }),
    },
    {
      description: "leaves alone what Vue 2's deep combinators and :global() lead to",
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card >>> .card__a,
          .card /deep/ .card__c,
          .card::v-deep .card__d,
          :global(.card__e) { top: 0 }
        `,
      }),
    },
    {
      description: 'allows a class that @extend borrows',
      source: sfc({
        template: `<p v-bem:a />`,
        style: `
          .card__base { top: 0 }
          .card__a { @extend .card__base }
        `,
      }),
    },
    {
      description: 'does not guess at a variable that a condition sets',
      source: sfc({
        template: `<p v-bem:a />`,
        style: `
          $n: z;
          @if $x { $n: a }
          .card__#{$n} { top: 0 }
        `,
      }),
    },
    {
      description: 'allows any modifier when a computed passes a prop on',
      source: `
        <template>
          <p class="card" :class="names" />
        </template>

        <script>
        export default {
          computed: {
            names() {
              return { [this.color]: true }
            },
          },
        }
        </script>

        <style lang="scss">
        .card--off { top: 0 }
        </style>
      `,
    },
    {
      description: 'allows any element when the result of useBem() is handed on',
      source: sfc({
        template: `<p v-bem />`,
        script: `
          const b = useBem()
          useParts(b)
        `,
        style: `.card__a { top: 0 }`,
      }),
    },
    {
      description: 'allows a class in markup that a script string holds',
      source: sfc({
        template: `<p v-bem />`,
        script: `const html = '<i class="card__mark">'`,
        style: `.card__mark { top: 0 }`,
      }),
    },
    {
      description: 'allows any element when the template has v-html',
      source: sfc({
        template: `
          <p v-bem>
            <i v-bem:a v-html="text" />
          </p>
        `,
        style: `
          .card__z,
          .card__link--on { top: 0 }
        `,
      }),
    },
    {
      description: 'allows transition classes when a prop names the transition',
      source: `
        <template>
          <Transition :name="effect">
            <p v-bem />
          </Transition>
        </template>

        <script>
        export default { props: ['effect'] }
        </script>

        <style lang="scss">
        .card--fade-leave-to { top: 0 }
        </style>
      `,
    },
    {
      description: "reports nothing when the component's name is imported",
      source: `
        <template>
          <p v-bem />
        </template>

        <script>
        import { name } from './a'
        export default { name }
        </script>

        <style>
        .card__z { top: 0 }
        </style>
      `,
    },
    {
      description: 'leaves CSS Modules alone',
      source: `
        <template>
          <p v-bem :id="$style.card__a" />
        </template>

        <style module>
        .card__a { top: 0 }
        </style>
      `,
    },
    {
      description: 'does not take a <style> inside a custom section for a style',
      source: `
        <template>
          <p v-bem />
        </template>

        <docs>
          <style>.card__a { top: 0 }</style>
        </docs>
      `,
    },
    {
      description: 'allows any element when the template has a dynamic one',
      source: sfc({
        template: `<p v-bem:[part] />`,
        style: `.card__any { top: 0 }`,
      }),
    },
    {
      description: 'allows classes that the script makes',
      source: sfc({
        template: `<p v-bem :class="names" />`,
        script: `
          const b = useBem()
          const names = computed(() => ['card--busy', b('row', { odd: true })])
        `,
        style: `
          .card--busy,
          .card__row--odd { top: 0 }
        `,
      }),
    },
    {
      description: 'allows the classes of class-like props and of transition names',
      source: sfc({
        template: `
          <p v-bem>
            <Transition name="card--fade">
              <Link active-class="card__on" />
            </Transition>
          </p>
        `,
        style: `
          .card--fade-enter-active,
          .card__on { top: 0 }
        `,
      }),
    },
    {
      description: 'leaves alone other blocks, :deep() and :slotted()',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .dark .card :deep(.card__far) { top: 0 }
          :slotted(.card__given) { top: 0 }
        `,
      }),
    },
    {
      description: 'does not guess at mixins and placeholders',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          @mixin m {
            &__x { top: 0 }
          }

          %p { top: 0 }
        `,
      }),
    },
    {
      description: 'decodes the CSS escapes in a class',
      source: sfc({
        template: `<p v-bem="{ w: '50' }" />`,
        lang: 'css',
        style: `.card--w-\\35 0 { top: 0 }`,
      }),
    },
  ],

  reject: [
    {
      description: 'reports a misspelt element, and suggests the right name',
      source: sfc({
        template: `
          <p v-bem>
            <b v-bem:title />
          </p>
        `,
        style: `
          .card {
            «&__titel» { top: 0 }
          }
        `,
      }),
      says: '".card__titel" matches nothing in the template. Did you mean ".card__title"?',
    },
    {
      description: 'reports a misspelt element once, and not its modifiers and states too',
      source: sfc({
        template: `<p v-bem:title="{ on }" />`,
        style: `
          .card {
            «&__titel» {
              top: 0;
              &--on { top: 0 }
              &:hover { top: 0 }
            }
          }
        `,
      }),
    },
    {
      description: 'reports only the unused selector of a list',
      source: sfc({
        template: `<p v-bem:a />`,
        style: `
          .card__a,
          «.card__z» > i { top: 0 }
        `,
      }),
    },
    {
      description: 'reports a suffix only when none of its parents uses it',
      source: sfc({
        template: `
          <p v-bem:a="{ on }">
            <i v-bem:c />
          </p>
        `,
        style: `
          .card__a,
          .card__c {
            &--on { top: 0 }
            «&--off» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'reports an unused class in :is(), but not in :not()',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card:not(.card--x),
          :is(«.card--y») { top: 0 }
        `,
      }),
    },
    {
      description: 'reports only whole names in the body of an @include, where & is not known',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            @include element(a) {
              &--on { top: 0 }
              «.card__z» { top: 0 }
            }
          }
        `,
      }),
    },
    {
      description: 'reports selectors under @media and @at-root',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            @media print {
              «&__a» { top: 0 }
            }

            @at-root «#{&}__c» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'resolves string variables, and leaves imported ones alone',
      source: sfc({
        template: `<p v-bem:a />`,
        style: `
          $name: 'card';
          $part: '.' + $name + '__z';

          .#{$name}__a,
          «#{$part}»,
          .#{$imported}__c { top: 0 }
        `,
      }),
    },
    {
      description: 'reports a selector in native CSS nesting',
      source: sfc({
        template: `<p v-bem="{ on }" />`,
        lang: 'css',
        style: `
          .card {
            &.card--on { top: 0 }
            & «.card__z» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'reports a value of a modifier that is a boolean',
      source: sfc({
        template: `<p v-bem="{ open: !shut }" />`,
        style: `
          .card--open,
          «.card--open-wide» { top: 0 }
        `,
      }),
    },
    {
      description: 'lets a prop add modifiers of its own element, and nothing else',
      source: sfc({
        template: `
          <p v-bem :class="extra">
            <i v-bem:a />
          </p>
        `,
        script: `defineProps(['extra'])`,
        style: `
          .card--any,
          «.card__a--any»,
          «.card__z» { top: 0 }
        `,
      }),
    },
    {
      description: 'lets a computed that stays in the file add only the classes it holds',
      source: `
        <template>
          <p class="card" :class="names" />
        </template>

        <script>
        export default {
          computed: {
            names() {
              const all = [\`card--size-\${this.size}\`]
              all.push('card--on')
              return all
            },
          },
        }
        </script>

        <style lang="scss">
        .card--size-l,
        .card--on,
        «.card--off» { top: 0 }
        </style>
      `,
    },
    {
      description: 'lets data that a mixin may write add modifiers, but no element',
      source: `
        <template>
          <p class="card" :class="names" />
        </template>

        <script>
        export default {
          mixins: [base],
          data: () => ({ names: '' }),
        }
        </script>

        <style lang="scss">
        .card--off,
        «.card__z» { top: 0 }
        </style>
      `,
    },
    {
      description: 'counts the classes of this.b(), and of a useBem() under another name',
      source: `
        <template>
          <p v-bem />
        </template>

        <script>
        export default {
          setup() {
            const $b = useBem()
            $b('c')
          },
          mounted() {
            this.b('a', { on: true })
          },
        }
        </script>

        <style lang="scss">
        .card__a--on,
        .card__c,
        «.card__z» { top: 0 }
        </style>
      `,
    },
    {
      description: 'counts the classes of this.b() beside a local variable named b',
      source: `
        <template>
          <p v-bem />
        </template>

        <script>
        export default {
          mounted() {
            const b = 1
            log(b)
            this.b('a')
          },
        }
        </script>

        <style lang="scss">
        .card__a,
        «.card__z» { top: 0 }
        </style>
      `,
    },
    {
      description: 'counts the classes of a b() that comes from another composable',
      source: sfc({
        template: `<p v-bem :class="b('a')" />`,
        script: `const b = useClasses()`,
        style: `
          .card__a,
          «.card__z» { top: 0 }
        `,
      }),
    },
    {
      description: 'does not take an id made of two unknown parts for a class',
      source: sfc({
        template: `<p v-bem />`,
        script: `const id = \`\${a}-\${c}\``,
        style: `
          «.card--a»,
          «.card__z» { top: 0 }
        `,
      }),
    },
    {
      description: 'reports a likely typo in spite of v-html',
      source: sfc({
        template: `<p v-bem:title v-html="text" />`,
        style: `«.card__titel» { top: 0 }`,
      }),
      says: '.card__title',
    },
    {
      description: 'finds a hand-written block under a wrapper and beside a utility',
      source: sfc({
        template: `
          <Transition>
            <p class="mt-2 tile">
              <i class="tile__a" />
            </p>
          </Transition>
        `,
        style: `
          .tile {
            &__a,
            «&__z» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'excuses the classes in ignore, and no others',
      options: { ignore: ['card__js-*', '/--x$/'] },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card__js-a,
          .card--x,
          «.card__z» { top: 0 }
        `,
      }),
    },
    {
      description: 'follows custom delimiters and a namespace',
      config: {
        bemOptions: {
          namespace: 'ui-',
          delimiters: { element: '-', modifier: '_', modifierValue: '_' },
        },
      },
      source: sfc({
        template: `<p v-bem:a="{ size }" />`,
        style: `
          .ui-card-a_size_l,
          «.ui-card-z» { top: 0 }
        `,
      }),
    },
    {
      description: 'marks the right range after a byte-order mark, CRLF, tabs and emoji',
      source:
        '\uFEFF<style>/* 🙂 */ «.card__z» { top: 0 }\r\n' +
        '\t«.card__ы» { top: 0 }</style><template><p v-bem /></template>',
    },
    {
      description: 'reports in a component whose script is empty',
      source: sfc({
        template: `<p v-bem />`,
        script: '',
        style: `«.card__z» { top: 0 }`,
      }),
    },
    {
      description: 'suggests the element that the template has',
      source: sfc({
        template: `
          <p v-bem>
            <b v-bem:title />
          </p>
        `,
        style: `
          .card {
            «&__titel» { color: red }
          }
        `,
      }),
      says: 'card__title',
    },
    {
      description: 'reports a modifier that the template never sets',
      source: sfc({
        template: `<p v-bem="{ open }" />`,
        style: `
          .card--open { top: 0 }
          «.card--shut» { top: 0 }
        `,
      }),
    },
    {
      description: 'lets an unknown value cover every value of its own modifier only',
      source: sfc({
        template: `<p v-bem="{ size }" />`,
        style: `
          .card--size-xl { top: 0 }
          «.card--tone-red» { top: 0 }
        `,
      }),
    },
    {
      description: "reports a value that is none of the template's literals",
      source: sfc({
        template: `<p v-bem="{ size: big ? 'l' : 's' }" />`,
        style: `
          .card--size-l { top: 0 }
          «.card--size-m» { top: 0 }
        `,
      }),
    },
    {
      description: 'lets an unknown object cover the modifiers of its own element only',
      source: sfc({
        template: `<p v-bem:a="mods" />`,
        style: `
          .card__a--any { top: 0 }
          «.card__z» { top: 0 }
        `,
      }),
    },
    {
      description: 'counts class, :class and a template literal',
      source: sfc({
        template: `<p v-bem class="card--a" :class="[{ 'card--c': c }, \`card--d-\${d}\`]" />`,
        style: `
          .card--a,
          .card--c,
          .card--d-x { top: 0 }

          «.card--e» { top: 0 }
        `,
      }),
    },
    {
      description: 'reports an unused element that is written with the block variable',
      source: sfc({
        template: `
          <p v-bem>
            <i v-bem:a />
          </p>
        `,
        style: `
          .card {
            $b: #{&};
            &:hover #{$b}__a { top: 0 }
            &:hover «#{$b}__z» { top: 0 }
          }
        `,
      }),
    },
  ],
})
