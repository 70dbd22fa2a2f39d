/** Mixins and variables of the kinds that projects share. */
export const KIT = `
  $prefix: 'ui' !default;
  $current: null;
  @mixin b($name) { $current: $name !global; .#{$name} { @content } }
  @mixin e($name) { @at-root .#{$current}__#{$name} { @content } }
  @mixin m($name) { &--#{$name} { @content } }
  @mixin wide { @media (min-width: 40em) { @content } }
  @mixin hover { &:hover { @content } }
  @mixin sizes { &--small { top: 0 } &--large { top: 1px } }
`

export const TITLE = '<div v-bem><h2 v-bem:title /></div>'
