import { beforeAll, describe, expect, it } from 'vitest'
import more from '../cases/render-more.js'
import cases from '../cases/render.js'
import { normalize } from '../support/project.js'
import { ENVIRONMENTS, renderCases } from '../support/render.js'

const all = [...cases, ...more]
const MODES = {
  'by default': all,
  'with precompute: false': all
    .filter(item => !item.ownB)
    .map(item => ({
      ...item,
      mixin: item.mixin ?? true,
      options: { ...item.options, precompute: false },
    })),
}

for (const environment of ENVIRONMENTS) {
  describe.each(Object.entries(MODES))(`in ${environment} %s`, (_, list) => {
    let rendered
    beforeAll(async () => {
      rendered = await renderCases(list, environment)
    })

    it.each(list.map((item, index) => [item.name, item, index]))('%s', (_, { html }, index) => {
      expect(normalize(rendered.html[index])).toBe(normalize(html))
    })

    it('nothing warns', () => {
      expect(rendered.logs).toEqual([])
    })
  })
}
