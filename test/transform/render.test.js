import { beforeAll, describe, expect, it } from 'vitest'
import cases from '../cases/render.js'
import { testEach } from '../support/cases.js'
import { normalize } from '../support/project.js'
import { ENVIRONMENTS, expectedHtml, renderCases } from '../support/render.js'

const withoutPrecompute = item => ({
  ...item,
  mixin: item.mixin ?? true,
  options: { ...item.options, precompute: false },
})

const MODES = {
  'by default': cases,
  'with precompute: false': cases.filter(item => !item.ownB).map(withoutPrecompute),
}

for (const environment of ENVIRONMENTS) {
  describe.each(Object.entries(MODES))(`in ${environment} %s`, (_, list) => {
    let rendered
    beforeAll(async () => {
      rendered = await renderCases(list, environment)
    })

    testEach(list, ({ html }, index) => {
      expect(normalize(rendered.html[index])).toBe(expectedHtml(html))
    })

    it('nothing warns', () => {
      expect(rendered.logs).toEqual([])
    })
  })
}
