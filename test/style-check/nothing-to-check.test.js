import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

testProjects('a component with no <style> is still checked', {
  cases: [
    {
      description: 'for a modifier without its base',
      files: { 'Card.vue': sfc({ template: `<p class="card"><b class="«card__a--on»" /></p>` }) },
      options: { check: { rules: { 'bem/no-orphan-modifier': ['warn', { always: true }] } } },
      says: 'bem/no-orphan-modifier',
    },
    {
      description: 'for a class that its template puts together',
      files: {
        'Card.vue': sfc({ template: `<p class="card"><b :class="«'menu' + '__' + 'a'»" /></p>` }),
      },
      says: 'bem/no-foreign-class',
    },
    {
      description: 'against the sheet that its script imports',
      files: {
        'Card.vue': sfc({ template: `<p class="card" />`, script: `import './card.css'` }),
        'card.css': '.card { top: 0 }\n«.card__a» { top: 0 }',
      },
      says: 'bem/no-unused-selector',
    },
  ],
})
