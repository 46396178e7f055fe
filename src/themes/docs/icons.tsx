// The docs theme's icons, as strokes in a box of 20 by 20.
import type { Child } from 'tsx-pages'

const STROKES = {
  menu: 'M3 5h14M3 10h14M3 15h14',
  close: 'M5 5l10 10M15 5L5 15',
  scheme: 'M10 3a7 7 0 1 0 .01 0zv14M12 3.6v12.8M14 4.6v10.8',
}

export function Icon({ name }: { name: keyof typeof STROKES }): Child {
  return (
    <svg viewBox="0 0 20 20" width="20" height="20" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  )
}
