import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const rules = ['bem/no-unused-selector']
const NS = `const ns = useNamespace('tag')`

const tag = (description, script, markup, selectors, files) => ({
  description,
  files: {
    'Tag.vue': sfc({ template: `<p>${markup}</p>`, script, style: `${selectors} { top: 0 }` }),
    ...files,
  },
})

const bound = (...expressions) => expressions.map(code => `<i :class="${code}" />`).join('')

testProjects("a project's own helper gives the classes of its calls, and no other", {
  rules,
  cases: [
    tag(
      'with a method for each kind of part',
      NS,
      bound('ns.b()', `ns.e('icon')`, `ns.m('big')`, `ns.em('close', 'on')`),
      `.el-tag__icon, .el-tag--big, .el-tag__close--on, «.el-tag--on», «.el-tag__icon--on», «.el-tag__big»`,
    ),
    tag(
      'with its methods destructured',
      `const { e, m: mod } = useNamespace('tag')`,
      bound(`e('icon')`, `mod('big')`),
      `.el-tag__icon, .el-tag--big, «.el-tag--gone»`,
    ),
    tag(
      'as one function',
      `const [name, bem, t] = createNamespace('tag')\nt(key)`,
      bound(`bem(['big', { round }])`, `bem('icon', { on })`),
      `.van-tag--big, .van-tag--round, .van-tag__icon--on, «.van-tag--on», «.van-tag__gone»`,
    ),
    tag(
      'as n() and classes()',
      `const { n, classes } = createNamespace('tag')`,
      bound(`classes(n(), [round, n('--round')], n('icon--on'))`),
      `.var-tag--round, .var-tag__icon--on, «.var-tag--gone»`,
    ),
    tag(
      'in PascalCase',
      `const cx = useClasses('PriceRow')`,
      bound('cx()', `cx('netSum')`),
      `.PriceRow__netSum, «.PriceRow__taxNote»`,
    ),
    tag(
      'beside a helper of another block',
      `${NS}\nconst nsIcon = useNamespace('icon')`,
      bound(`ns.e('text')`, `nsIcon.e('path')`),
      `.el-tag__text, .el-icon__path, «.el-tag__path»`,
    ),
    tag(
      'with the listed values of a prop',
      `${NS}\ndefineProps({ size: { validator: v => ['s', 'm'].includes(v) } })`,
      bound('ns.m(size)'),
      `.el-tag--s, «.el-tag--l»`,
    ),
    tag(
      'with any modifier for an unknown one',
      NS,
      bound('ns.m(size)'),
      `.el-tag--l, «.el-tag__a»`,
    ),
    tag('with any element for an unknown one', NS, bound('ns.e(part)'), `.el-tag__a, «.el-tag--l»`),
    tag(
      'with modifiers from a variable',
      `const [, bem] = createNamespace('tag')\nconst mods = computed(() => ({ round: true }))`,
      bound('bem(mods)'),
      `.van-tag--round, «.van-tag--gone»`,
    ),
    tag(
      'with a suffix after a call',
      NS,
      bound("`${ns.e('grip')}-tl`"),
      `.el-tag__grip-tl, «.el-tag__gone»`,
    ),
    tag('in any attribute', NS, `<Menu :look="ns.e(part)" />`, `.el-tag__a, «.el-tag--l»`),
    {
      description: 'in the Options API',
      files: {
        'Tag.vue': `
          <template><p :class="b('icon').is({ on })" /></template>
          <script>
          import block from 'bem-cn'
          export default { data: () => ({ b: block('tag') }) }
          </script>
          <style>.tag__icon, «.tag__gone» { top: 0 }</style>
        `,
      },
    },
  ],
})

const IMPORTED = `import { useNamespace } from './hooks'\n${NS}`
const defined = source => ({
  'hooks/index.js': `export * from './use-namespace'`,
  'hooks/use-namespace.js': source,
})

testProjects("the helper's source", {
  rules,
  cases: [
    tag(
      "gives its prefix, so that a library's block is left alone",
      IMPORTED,
      bound(`ns.e('icon')`),
      `.ui-tag__icon, «.ui-tag__gone», .el-tag__content`,
      defined('export const useNamespace = block => ({ e: name => `ui-${block}__${name}` })'),
    ),
    tag(
      'may have any prefix where we cannot read it',
      IMPORTED,
      bound(`ns.e('icon')`),
      `.el-tag__icon, .ui-tag__icon, «.ui-tag__gone»`,
      defined(`
        const PREFIX = 'ui'
        const join = (block, name) => \`\${PREFIX}-\${block}__\${name}\`
        export function useNamespace(block) {
          return { id: \`id-\${block}\`, e: name => join(block, name) }
        }
      `),
    ),
  ],
})

testProjects('a helper that we cannot follow may give any class of its block', {
  rules,
  cases: [
    ['an unknown method', `ns.part('a')`],
    ['a method that is passed on', `parts.map(ns.e)`],
    ['a helper that is taken apart', `const { e } = ns`],
    ['a helper that is returned', `const api = () => ({ ns })`],
  ].map(([description, code]) =>
    tag(description, `${NS}\n${code}`, bound(`ns.e('title')`), `.el-tag__any, «.el-tag__titel»`),
  ),
})

/** Only the other files can write the classes that Owner.vue styles. */
const elsewhere = (description, files, selectors = `.el-tag__close, «.el-tag__gone»`) => ({
  description,
  files: {
    'Owner.vue': sfc({
      template: `<p class="${/el-[a-z-]+?(?=__|--)/.exec(selectors)}__own" />`,
      style: `${selectors} { top: 0 }`,
    }),
    ...files,
  },
})

testProjects("another file's helper writes a class", {
  rules,
  cases: [
    elsewhere('in TSX', { 'a.tsx': `${NS}\nexport default () => <i class={ns.e('close')} />` }),
    elsewhere('in a script with no markup', { 'a.js': `${NS}\nel.classList.add(ns.e('close'))` }),
    elsewhere('in a computed class', {
      'A.vue': sfc({ template: bound('all'), script: `${NS}\nconst all = [ns.e('close')]` }),
    }),
    elsewhere('with its name in a constant', {
      'a.js': `const NAME = 'tag'\nconst [, bem] = createNamespace(NAME)\nh('i', { class: bem('close') })`,
    }),
    elsewhere('with its name from a caller', {
      'a.js': `export function useClose(name) { const ns = useNamespace(name); return ns.e('close') }`,
    }),
    elsewhere(
      'of a block with a suffix',
      { 'a.js': `${NS}\nuse(ns.be('group', 'head'), ns.bem('group', 'row', 'odd'))` },
      `.el-tag-group__head, .el-tag-group__row--odd, «.el-tag-group__gone»`,
    ),
    elsewhere('of any name, if it is exported', { 'a.js': `${NS}\nexport { ns }` }, `.el-tag__a`),
    elsewhere(
      'but not with another prefix',
      {
        'a.js': `${IMPORTED}\nuse(ns.e('close'))`,
        ...defined('export const useNamespace = block => ({ e: name => `ui-${block}__${name}` })'),
      },
      `«.el-tag__close»`,
    ),
  ],
})

/** `is-actve` has no style, so `.is-active` is reported as its typo unless something writes it. */
const state = (description, selector, files) => ({
  description,
  files: {
    'Card.vue': sfc({
      template: `<p v-bem class="is-actve" />`,
      style: `.card${selector} {top: 0}`,
    }),
    ...files,
  },
})

testProjects('a state', {
  rules,
  cases: [
    state('is written by is()', '.is-active', { 'a.js': `${NS}\nuse(ns.is('active', on))` }),
    state('is written by a helper from anywhere', '.is-active', {
      'a.js': `export const look = ns => ns.is('active')`,
    }),
    state("is written by bem-cn's state()", '.is-active', {
      'a.js': `const b = block('tag')\nuse(b('icon').state({ active }))`,
    }),
    state('is not written by other calls', '«.is-active»', {
      'a.js': `${NS}\nuse(ns.is('open'), Object.is(a, b))`,
    }),
  ],
})
