import inspected from 'virtual:inspected'
import PriceTag from './examples/PriceTag.vue'
import StatusBadge from './examples/StatusBadge.vue'
import StepList from './examples/StepList.vue'
import UserCard from './examples/UserCard.vue'

/** `states` lists the values that each prop can be switched to, starting with the first. */
export default [
  {
    file: 'UserCard.vue',
    component: UserCard,
    states: { open: [true, false], size: ['large', 'small'] },
    lesson:
      'The file names the block. An argument names an element, and an object holds modifiers.',
  },
  {
    file: 'StepList.vue',
    component: StepList,
    states: { step: [1, 2, 0] },
    lesson:
      'A comparison is known to be true or false, so it compiles to a plain condition, with no helper.',
  },
  {
    file: 'StatusBadge.vue',
    component: StatusBadge,
    states: { tone: ['allGood', 'needsCare'], hollow: [false, true] },
    lesson:
      'The block option renames the block, useBem() makes its classes in the script, and values become kebab-case.',
  },
  {
    file: 'PriceTag.vue',
    component: PriceTag,
    states: { sale: [true, false] },
    lesson: 'This one has mistakes. The build warns of each, as your terminal shows too.',
  },
].map(example => ({ ...example, ...inspected[example.file] }))
