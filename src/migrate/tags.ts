import { ROOTLESS_TAGS } from '../component/template/rootless'
import { findBinding, type Attribute, type Element } from '../component/template/template'

const V_PRE = /[\s(,]v-pre(?![\w-])/

/** Vue's parser drops a `v-pre` from the attributes, so the tag's text is searched. */
function isUnderPre(element: Element | undefined): boolean {
  if (!element) return false
  const { file, start, end } = element.range
  const tagEnd = element.syntax === 'html' ? file.text.indexOf('>', end) : end
  return V_PRE.test(file.text.slice(start, tagEnd)) || isUnderPre(element.parent)
}

/** In Pug's `+card.wide` and `#{tag}.wide`, we read `.wide` as a tag although it is not one. */
function followsPugCode({ syntax, range }: Element): boolean {
  return syntax === 'pug' && /[^\s[\uFEFF]/.test(range.file.text[range.start - 1] ?? '')
}

export function takesDirective(element: Element): boolean {
  const { tag } = element
  if (tag === 'template' || tag === 'slot' || ROOTLESS_TAGS.has(tag)) return false
  return (
    !findBinding(element, 'class')?.computed && !followsPugCode(element) && !isUnderPre(element)
  )
}

/** A `<template>` that renders no element can name the block of the tags inside it. */
export function takesBlockOnly(element: Element): boolean {
  const isFragment = ({ name }: Attribute): boolean => /^(?:#|v-(?:slot|if|else|for)\b)/.test(name)
  return element.tag === 'template' && element.attributes.some(isFragment) && !isUnderPre(element)
}
