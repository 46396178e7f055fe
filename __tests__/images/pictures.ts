// Makes pictures for tests, with the native build of sharp, which the product does not use.
import sharp from 'sharp'

export const flat = (width, height, background = '#369', channels = 3) =>
  sharp({ create: { width, height, channels, background } })

export const jpeg = (width = 2000, height = 1000, color = '#369') =>
  flat(width, height, color).jpeg().toBuffer()

export const variantsOf = (site) =>
  site.outputs().filter((name) => name.startsWith('assets/images/'))

export const encoded = ({ built }) => built.filter((name) => name.includes('assets/images/'))

/** The attributes of each <img> in a page. */
export const imagesIn = (html) =>
  Array.from(html.matchAll(/<img\b[^>]*>/g), ([tag]) =>
    Object.fromEntries(
      Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]),
    ),
  )

export const opened = (site, url) => sharp(site.path(`_site${url}`))
