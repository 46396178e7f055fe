// The two functions here run in the browser, not during the build.

/** Goes in the head, so that a saved choice applies before anything is drawn. */
export function RestoreTheme() {
  return (
    <script IIFE>
      {() => {
        document.documentElement.dataset.theme = localStorage.getItem('theme') ?? 'system'
      }}
    </script>
  )
}

export function ThemeButton() {
  return (
    <button
      class="theme"
      type="button"
      aria-label="Switch between light and dark"
      onclick={() => {
        const root = document.documentElement
        const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
        const current = root.dataset.theme === 'system' ? system : root.dataset.theme
        const next = current === 'dark' ? 'light' : 'dark'
        root.dataset.theme = next === system ? 'system' : next
        localStorage.setItem('theme', root.dataset.theme)
      }}
    >
      <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
        <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="1.6" />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  )
}
