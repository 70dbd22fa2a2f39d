import { testRule } from '../../../support/rule.js'

testRule('tokens/no-restricted-vars', {
  reject: [
    {
      description: 'reports a scale token in a property, but not in a definition or an @include',
      source: `
        @include define('a', var(--color-scale-blue-1));

        a {
          --link: var(--color-scale-blue-1);
          color: var(«--color-scale-blue-1»);
        }
      `,
    },
    {
      description: 'restricts the names that variables gives',
      options: { variables: '/^\\$blue-\\d/' },
      source: `
        $link: $blue-5;
        a { color: darken(«$blue-5», 1%) }
      `,
    },
  ],
})
