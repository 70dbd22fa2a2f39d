import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const rules = ['bem/no-unused-selector']

/** Code that writes `name`, once in the component that styles it and once in another file. */
function builds(description, name, { markup = '', script }, files) {
  const style = `.${name}, «.card__gone» { top: 0 }`
  const template = `<div class="card">${markup}</div>`
  return [
    { description, files: { 'Card.vue': sfc({ template, script, style }), ...files } },
    {
      description: `${description}, in another file`,
      files: {
        'Card.vue': sfc({ template: `<div class="card" />`, style }),
        'Page.vue': sfc({ template: `<main>${markup}</main>`, script }),
        ...files,
      },
    },
  ]
}

const inScript = (description, name, script) => builds(description, name, { script })

testProjects('a class is built', {
  rules,
  cases: [
    inScript('by concat()', 'card__icon', `const root = 'card'\nroot.concat('__', 'icon')`),
    inScript('by compiled code', 'card__icon', `const root = 'card'\n''.concat(root, '__icon')`),
    inScript('by join()', 'card__icon', `['card', 'icon'].join('__')`),
    inScript('by a filtered join()', 'card--on', `['card', a, 'on'].filter(Boolean).join('--')`),
    inScript(
      'by the join() of a variable',
      'card--on',
      `const all = ['card', 'on']\nall.join('--')`,
    ),
    inScript('with a named delimiter', 'card__icon', `const EL = '__'\nuse('card' + EL + 'icon')`),
    inScript('from a constant', 'card__grip-tl', "const base = 'card__grip'\nuse(`${base}-tl`)"),
    inScript('with +=', 'card__grip-tl', `let name = 'card__grip'\nname += '-tl'`),
    builds('from a computed class', 'card__grip-tl', {
      markup: `<i :class="base + '-' + corner" />`,
      script: `const b = useBem('card')\nconst base = computed(() => b('grip'))`,
    }),
    {
      description: 'from an imported class',
      files: {
        'Card.vue': sfc({
          template: '<div class="card"><i :class="`${GRIP}-tl`" /></div>',
          script: `import { GRIP } from './names'`,
          style: `.card__grip-tl, «.card__gone» { top: 0 }`,
        }),
      },
    },
    builds(
      'by imported data',
      'card__sun',
      {
        markup: `<i v-for="tile in tiles" :class="tile.kind" />`,
        script: `import tiles from './tiles.json'`,
      },
      { 'tiles.json': '[{ "kind": "card__sun" }]' },
    ),
  ].flat(),
})

testProjects('other code may add to a class that it is given', {
  rules,
  cases: [
    builds('a word, to a prop', 'card__grip-tl', { markup: `<Grips base="card__grip" />` }),
    builds('a modifier', 'card__grip--on', { markup: `<Grips base="card__grip" />` }),
    builds('to a variable', 'card__grip-tl', {
      markup: `<Grips :base="grip" />`,
      script: `const grip = 'card__grip'`,
    }),
    builds('to an option', 'card__grip-tl', { markup: `<Grips :set="{ base: 'card__grip' }" />` }),
    inScript('in a composable', 'card__grip-tl', `useGrips({ base: 'card__grip' })`),
    {
      description: "but not to a child's class, nor to a word that only looks like the block",
      files: {
        'Card.vue': sfc({
          template: `<div class="card"><Icon class="card__grip" kind="card" /></div>`,
          style: `«.card__grip-tl», «.card--on» { top: 0 }`,
        }),
      },
    },
  ].flat(),
})
