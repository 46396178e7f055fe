export default {
  site: { sitemap: true, highlight: true },
}
