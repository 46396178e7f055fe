// Tests in a real browser: the Chromium on PATH, driven by playwright-core.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const chromiumPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path))

export function launchChromium() {
  return require('playwright-core').chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--no-proxy-server',
      // Whatever a page or the browser asks for, only this machine can be reached.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
}

/**
 * A `describe` whose tests share one browser. `open(url?, options?)` gives a new page, which is closed after the test.
 * Without a browser the tests are skipped loudly, or fail with CI=true.
 */
export function describeInChromium(name, define) {
  let browser
  async function open(url, options) {
    const page = await browser.newPage(options)
    if (url) await page.goto(url)
    return page
  }

  if (chromiumPath) {
    return describe(name, () => {
      beforeAll(async () => void (browser = await launchChromium()))
      afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))
      afterAll(() => browser?.close())
      define(open)
    })
  }
  const reason = 'there is no chromium on PATH. On Debian: apt-get install chromium'
  if (process.env.CI === 'true') {
    return test(name, () => {
      throw new Error(`These tests must run in CI, but ${reason}`)
    })
  }
  process.stderr.write(`\nSKIPPED "${name}": ${reason}\n\n`)
  describe.skip(name, () => define(open))
}
