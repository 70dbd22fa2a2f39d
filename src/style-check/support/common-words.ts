/**
 * Words that class names often have, and that are one letter away from another such word. So
 * `card__line` beside `card__link` is a name of its own, and no slip.
 */
export const COMMON_WORDS: Set<string> = new Set(
  `area arrow back badge ball band bank bar bare base bell best black blank block blog blue blur
  board body bold book boot border bot box brand break bright call card care caret cart case cash
  cat cell center centre chart chat check chip click clock close code col cold color colour content
  context cost count cover crop cross dark dash data date day deck desc desk dial dot down drag draw
  drop edit end exit fade fail fast feed field file fill film filter find fine fire first fit flag
  flash flat flex flip float flow fold font food foot form frame free from full game gap gray grey
  grid grip grow hand hard head heart height help here hero hide high hint hold home host hover idle
  inner insert inset key land lane last layer lead left less level lift light like line link list
  live load lock log login logo long look loop lost low mail main map mark mask meta mid min mini
  modal mode model more most move name near new next node none note order out outer over pack page
  paid pair pan pane panel part pass past path pick pill pin place plain plan plane play plot point
  poll pool pop port post price prime prize pull race radio range rank rate ratio read real red rent
  reset rest right ring role roll room root round route row rule sale save scale score seat sell send
  sent set shade shape share shop short shot show side sign site size skill skip slice slide slim
  slot slow small smart sort space spot stack stage star start stat state step stick stock stop store
  story strip stripe tab table tablet tag tail tall task team term test text thick thin tick tile
  time tip title tool top track trail tree trial wall warm warn weight wide word work`.split(/\s+/),
)
