// Pictures with about the detail of a phone's photographs, and a site of them for each tool.
import sharp from 'sharp'

const [WIDTH, HEIGHT] = [4000, 3000]
export const WIDTHS = [480, 960, 1600]
/** Past this many, the pictures repeat their pixels, and differ only in a last byte or two. */
const DISTINCT = 50

/** Grey noise around the middle value, stretched from a picture that is `scale` times smaller. */
function noise(random, scale, strength) {
  const [width, height] = [WIDTH / scale, HEIGHT / scale].map(Math.ceil)
  const channels = scale >= 50 ? 3 : 1
  const bytes = Uint8Array.from(
    { length: width * height * channels },
    () => 128 + (random() - 0.5) * strength,
  )
  return sharp(bytes, { raw: { width, height, channels } })
    .resize(WIDTH, HEIGHT, { fit: 'fill' })
    .toColourspace('srgb')
    .raw()
    .toBuffer()
}

/** Nature has detail at every scale: shapes, texture, and the sensor's grain. */
async function photograph(random) {
  const layers = await Promise.all(
    [
      [500, 170],
      [50, 70],
      [12, 45],
      [4, 35],
      [1, 16],
    ].map(([scale, strength]) => noise(random, scale, strength)),
  )
  const sum = new Uint8ClampedArray(layers[0].length)
  for (let at = 0; at < sum.length; at++) {
    sum[at] =
      layers[0][at] + layers[1][at] + layers[2][at] + layers[3][at] + layers[4][at] - 4 * 128
  }
  return sharp(sum, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
    .jpeg({ quality: 92 })
    .toBuffer()
}

export async function photographs(count, seed) {
  let state = seed
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const all = []
  for (let n = 0; n < count; n++) {
    all.push(
      n < DISTINCT
        ? await photograph(random)
        : Buffer.concat([all[n % DISTINCT], Buffer.from(String(n))]),
    )
  }
  return all
}

const posts = (folder, pictures) =>
  Object.fromEntries(
    pictures.flatMap((bytes, n) => [
      [`${folder}/${n}/index.md`, `![Picture ${n}](photo.jpg)\n`],
      [`${folder}/${n}/photo.jpg`, bytes],
    ]),
  )

export const pictureSite = (pictures) => ({
  ...posts('pages', pictures),
  'make.ts': 'export default { site: { images: true } }\n',
})

export const hugoPictureSite = (pictures) => ({
  ...posts('content', pictures),
  'layouts/_default/single.html':
    '<!doctype html><html lang="en"><body>{{ .Content }}</body></html>',
  'layouts/_default/_markup/render-image.html': `{{ $picture := .Page.Resources.Get .Destination }}<img alt="{{ .Text }}" srcset="
    {{- range slice ${WIDTHS.join(' ')} }}{{ ($picture.Resize (printf "%dx webp q78" .)).RelPermalink }} {{ . }}w,{{ end }}">`,
  'hugo.toml': `
baseURL = "https://example.com/"
publishDir = "_site"
timeout = "10m"
disableKinds = ["home", "section", "taxonomy", "term", "rss", "sitemap", "robotstxt", "404"]
[cascade.build]
publishResources = false
`,
})
