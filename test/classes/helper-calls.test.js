import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const card = sections => ({ 'Card.vue': sfc(sections) })

testProjects("another library's BEM helper", {
  cases: [
    {
      description: 'is not ours for having a method named b',
      files: card({
        template: `<p :class="ns.b()"><i :class="ns.e('icon')" /></p>`,
        script: `const ns = useNamespace('card')`,
        style: `.ui-card { top: 0; &__icon, «&--big» { top: 0 } }`,
      }),
    },
    {
      description: 'nor for giving a b',
      files: card({
        template: `<p :class="b()"><i :class="e('icon')" /></p>`,
        script: `const { b, e } = useNamespace('card')`,
        style: `.ui-card { top: 0 }`,
      }),
    },
    {
      description: 'nor for being named useBem',
      files: card({
        template: `<p :class="b()"><i :class="b('icon')" /></p>`,
        script: `import { useBem } from 'other-kit'\nconst b = useBem()`,
        style: `.ui-card { &__icon, «&__gone» { top: 0 } }`,
      }),
    },
    {
      description: 'gives the parts that it is told to, and no other',
      files: card({
        template: `<p class="card"><i :class="bem('title')" /><i :class="bem('mainIcon')" /></p>`,
        script: `const [, bem] = createNamespace('card')\nemit('footer')`,
        style: `.card { &__main-icon, «&__main-icon--on», «&__titel», «&__footer» { top: 0 } }`,
      }),
      says: ['".card__main-icon--on"', 'Did you mean ".card__title"?', '".card__footer"'],
    },
    {
      description: 'has the block that it is told, whatever the file is named',
      files: card({
        template: `<b :class="$b()"><i :class="$b('text')" /></b>`,
        script: `const $b = useMyBem('chip')`,
        style: `.chip { top: 0; «&__txet» { top: 0 } }`,
      }),
    },
    {
      description: 'counts in a computed class, a class prop and the script',
      files: card({
        template: `<p :class="classes"><Menu :item-class="ns.e('item')" /></p>`,
        script: `
          const ns = useNamespace('card')
          const classes = computed(() => [ns.b(), ns.e('body')])
          document.body.classList.add(ns.e('veil'))
        `,
        style: `.card { &__body, &__item, &__veil, «&__gone» { top: 0 } }`,
      }),
    },
    {
      description: 'may give a block of its own, and a base with its modifier',
      files: card({
        template: `<p :class="ns.b()"><i :class="[ns.b('body'), ns.e('title--big')]" /></p>`,
        script: `const ns = useNamespace('card')`,
        style: `.card { &__title, &__body { top: 0 } }\n.card-body { top: 0 }`,
      }),
    },
    {
      description: 'may give anything but a typo once it is handed to other code',
      files: card({
        template: `<p :class="ns.b()"><i :class="ns.e('title')" /></p>`,
        script: `const ns = useNamespace('card')\nprovide(KEY, { ns })`,
        style: `.card { &__item, «&__titel» { top: 0 } }`,
      }),
    },
    {
      description: "may be told any of the component's strings by a loop",
      files: card({
        template: `<p class="card"><i v-for="part in parts" :class="bem(part)" /></p>`,
        script: `const parts = ['head', 'foot']`,
        style: `.card { &__head, &__foot, «&__gone» { top: 0 } }`,
      }),
    },
  ],
})

testProjects('our own b()', {
  cases: [
    {
      description: 'excuses no element with computed modifiers',
      files: {
        'Knob.vue': `
          <template><div :class="b(mods)"><i :class="b('dial')" /></div></template>
          <script>
          export default { name: 'knob', computed: { mods() { return { on: true } } } }
          </script>
          <style>.knob--on, «.knob__dail» { top: 0 }</style>
        `,
      },
    },
    {
      description: 'may give any element for a name from outside',
      files: card({ template: `<p :class="b(part)" />`, style: `.card__any { top: 0 }` }),
    },
    {
      description: 'may give any element in the hands of a slot',
      files: card({
        template: `<p :class="b()"><slot :b="b" /></p>`,
        script: `const b = useBem()`,
        style: `.card__item { top: 0 }`,
      }),
    },
    {
      description: 'is not hidden by a parameter named b',
      files: card({
        template: `<p :class="b()" />`,
        script: `list.sort((a, b) => a - b)`,
        style: `«.tile» { top: 0 }`,
      }),
      says: 'bem/block-name',
    },
  ],
})
