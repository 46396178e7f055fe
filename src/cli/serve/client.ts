// The browser's half of live reload: it reloads the page after a build, or shows the build's errors
// over it. live-reload.ts is the server's half.

/** What `serve` sends to an open page: when it connects, and when the site or its errors change. */
export interface SiteState {
  /** Changes whenever the site does. A page that was served under another version reloads. */
  version: string
  /** The errors as plain text, if the last build failed. */
  errors?: string
}

/**
 * Runs in the browser. It is sent there as its own source text, so it cannot use any value from
 * outside its body.
 */
export function client(eventsPath: string): void {
  const servedVersion = document.currentScript?.dataset.version
  let overlay: HTMLElement | undefined

  // Styles are set through the DOM, since a page's Content-Security-Policy may forbid <style>.
  function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    style: string,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const made = document.createElement(tag)
    made.style.cssText = style
    made.append(...children)
    return made
  }

  function showErrors(errors: string): void {
    const dialog = element(
      'dialog',
      `box-sizing: border-box; width: 64rem; max-width: 94vw; margin-top: 8vh; padding: 24px 28px;
       border: 0; outline: 0; border-top: 6px solid #ff6b62; border-radius: 8px;
       background: #1b1a1f; color: #f1eee9; color-scheme: dark;
       box-shadow: 0 0 0 100vmax #000a; font: 15px/1.5 system-ui, sans-serif`,
      element('h1', 'margin: 0; font-size: 20px; color: #ff8f87', 'The build failed'),
      element(
        'pre',
        'font: 14px/1.55 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere',
        errors,
      ),
      element(
        'p',
        'margin: 0; color: #a9a4ad',
        'Save a fix, and this page reloads. Esc closes this message.',
      ),
    )
    dialog.ariaLabel = 'The build failed'
    overlay = document.createElement('tsx-pages-errors')
    overlay.style.cssText = 'all: initial'
    // A shadow root keeps the site's own styles away from the dialog.
    overlay.attachShadow({ mode: 'open' }).append(dialog)
    document.documentElement.append(overlay)
    dialog.showModal()
  }

  function connect(): void {
    const socket = new WebSocket(location.origin.replace('http', 'ws') + eventsPath)
    socket.onmessage = ({ data }) => {
      const { version, errors } = JSON.parse(data) as SiteState
      overlay?.remove()
      if (errors !== undefined) showErrors(errors)
      else if (version !== servedVersion) location.reload()
    }
    // Keep trying, so that the page reconnects when `serve` is restarted.
    socket.onclose = () => setTimeout(connect, 1000)
  }

  connect()
}
