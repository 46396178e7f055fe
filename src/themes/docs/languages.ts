// The docs theme's own words. A language that is not here gets the English ones.

const ENGLISH = {
  skip: 'Skip to content',
  menu: 'Menu',
  close: 'Close',
  home: 'Home',
  search: 'Search',
  scheme: 'Light or dark',
  trail: 'You are here',
  contents: 'On this page',
  section: 'In this section',
  link: 'Link to this section',
  task: 'Task',
  more: 'More',
  previous: 'Previous',
  next: 'Next',
  edit: 'Edit this page',
  updated: 'Last updated:',
}

/** The words that show on the page. The others are labels of controls. */
const SHOWN = ['search', 'contents', 'more', 'previous', 'next', 'edit', 'updated'] as const

const TRANSLATIONS: Record<string, string> = {
  ar: 'بحث|في هذه الصفحة|المزيد|السابق|التالي|تعديل هذه الصفحة|آخر تحديث:',
  de: 'Suchen|Auf dieser Seite|Mehr|Zurück|Weiter|Seite bearbeiten|Zuletzt geändert:',
  es: 'Buscar|En esta página|Más|Anterior|Siguiente|Editar esta página|Última actualización:',
  fr: 'Rechercher|Sur cette page|Plus|Précédent|Suivant|Modifier cette page|Mise à jour :',
  ja: '検索|目次|もっと見る|前へ|次へ|このページを編集|最終更新:',
  ko: '검색|목차|더 보기|이전|다음|이 페이지 편집|마지막 업데이트:',
  pt: 'Pesquisar|Nesta página|Mais|Anterior|Próximo|Editar esta página|Última atualização:',
  ru: 'Поиск|На этой странице|Ещё|Назад|Далее|Редактировать страницу|Обновлено:',
  zh: '搜索|本页目录|更多|上一页|下一页|编辑此页|最后更新：',
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

export type Words = typeof ENGLISH & {
  /** Words a day such as `2026-05-01`. */
  day(day: string): string
}

export function wordsFor(language: string): Words {
  const code = language.toLowerCase().split('-')[0]!
  const shown = Object.hasOwn(TRANSLATIONS, code) ? TRANSLATIONS[code]!.split('|') : []
  return {
    ...ENGLISH,
    ...Object.fromEntries(shown.map((text, at) => [SHOWN[at], text])),
    // Every language can read the ISO form, and Intl's data would slow each build.
    day: code === 'en' ? inEnglish : (day) => day,
  }
}

function inEnglish(day: string): string {
  const [year, month, date] = day.split('-').map(Number)
  return `${MONTHS[month! - 1]} ${date}, ${year}`
}

export function isRightToLeft(language: string): boolean {
  return /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b|-(?:arab|hebr)\b/i.test(language)
}
