import { beforeAll, describe, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn } from '../support/project.js'
import { entryFor, ENVIRONMENTS, runInVite } from '../support/render.js'

const CARD = dedent(`
  <template>
    <p v-bem:text />
  </template>
`)
const OUTSIDE = { include: 'src/**' }
const EXCLUDED = { exclude: 'Card.vue' }
const IN_PACKAGE = 'node_modules/@acme/kit/Card.vue'
const PACKAGE = { 'node_modules/@acme/kit/package.json': '{}' }

const withOption = option => `${CARD}<script>\nexport default { ${option} }\n</script>\n`

const WARNS = [
  {
    description: 'a file outside include',
    options: OUTSIDE,
    warning: /^Card.vue:2:6 {2}v-bem was not compiled here.* "include" option does not cover/,
  },
  {
    description: 'a v-bem-block outside include',
    source: CARD.replace('v-bem:text', 'v-bem-block:menu'),
    options: OUTSIDE,
    warning: /^Card.vue:2:6 {2}v-bem-block was not compiled here/,
  },
  {
    description: 'a file of an installed package',
    path: IN_PACKAGE,
    files: PACKAGE,
    warning:
      /kit\/Card.vue:2:6 .* List "\*\*\/node_modules\/@acme\/kit\/\*\*\/\*.vue" in "include"/,
  },
  {
    description: 'an excluded file, where nothing can register the directive',
    options: EXCLUDED,
    warning: /^Card.vue:2:6 .* "exclude" option leaves this file out/,
  },
  {
    description: 'a directive whose registration is commented out',
    files: { 'main.js': `// import bem from 'vue-simple-bem'\n/*\napp.directive('bem', bem)\n*/` },
    options: OUTSIDE,
    warning: /^Card.vue:2:6 {2}v-bem was not compiled here/,
  },
  {
    description: 'a custom directiveName',
    source: CARD.replace('v-bem', 'v-my-css'),
    options: { ...OUTSIDE, directiveName: 'v-my-css' },
    warning: /^Card.vue:2:6 {2}v-my-css was not compiled/,
  },
  {
    description: 'the template of a component outside include',
    source: '<template src="./card.html" />',
    files: { 'card.html': '<p v-bem />' },
    options: OUTSIDE,
    warning: /^card.html:1:4 .* did not see the component of this template/,
  },
  {
    description: 'a project with other directives and plugins',
    options: OUTSIDE,
    files: {
      'main.js': dedent(`
        app.use(router).directive('focus', focus)
        for (const name in all) app.directive(name, all[name])
      `),
      'Other.vue': withOption('directives: { bem: {} }'),
    },
    warning: /^Card.vue:2:6 /,
  },
]

const QUIET = [
  { description: 'a compiled file' },
  {
    description: 'a directive whose name only starts like ours',
    source: CARD.replace('v-bem', 'v-bemuse'),
    options: OUTSIDE,
  },
  {
    description: 'text that quotes compiled code',
    source: '<template><p>_resolveDirective("bem") v-bem</p></template>',
    options: OUTSIDE,
  },
  {
    description: 'a directive that the file lists',
    source: withOption('directives: { bem: {} }'),
    options: EXCLUDED,
  },
  {
    description: 'a directive of <script setup>',
    source: `${CARD}<script setup>\nconst vBem = {}\n</script>\n`,
    options: EXCLUDED,
  },
  {
    description: 'a directive that the app registers',
    files: { 'main.js': `app.directive('bem', bem)` },
    options: OUTSIDE,
  },
  {
    description: 'a directive that a loop registers',
    files: {
      'main.js': 'for (const name in all) app.directive(name, all[name])',
      'directives/bem.js': 'export default {}',
    },
    options: OUTSIDE,
  },
  {
    description: 'a directive from vue-simple-bem',
    files: { 'main.js': `import VueSimpleBem from 'vue-simple-bem'` },
    options: OUTSIDE,
  },
  {
    description: 'an excluded file, where a plugin may register the directive',
    files: { 'main.js': 'app.use(kit)' },
    options: EXCLUDED,
  },
  {
    description: 'a package that registers the directive for itself',
    path: IN_PACKAGE,
    files: { ...PACKAGE, 'node_modules/@acme/kit/index.js': `app.directive('Bem', bem)` },
  },
  {
    description: 'a package that include names, as the warning advises',
    path: IN_PACKAGE,
    files: PACKAGE,
    options: { include: ['src/**/*.vue', '**/node_modules/@acme/kit/**/*.vue'] },
  },
]

function jobOf({ path = 'Card.vue', source = CARD, files, options }) {
  return { options, files: { [path]: source, 'entry.js': entryFor([{ path }]), ...files } }
}

describe.each(ENVIRONMENTS)('in %s', environment => {
  const cases = [...WARNS, ...QUIET]
  let outcomes
  beforeAll(async () => void (outcomes = await runInVite(cases.map(jobOf), environment)))

  function warningsOf(item) {
    const { error, logs } = outcomes[cases.indexOf(item)]
    expect(error).toBeUndefined()
    return diagnosticsIn(logs.join('\n'))
  }

  it.each(WARNS)('warns once of $description', item => {
    expect(warningsOf(item)).toEqual([expect.stringMatching(item.warning)])
  })

  it.each(QUIET)('says nothing of $description', item => {
    expect(warningsOf(item)).toEqual([])
  })
})
