export const site = {
  title: 'Field Notes',
  description: 'A small site, written in Markdown and TSX.',
  language: 'en',
}
