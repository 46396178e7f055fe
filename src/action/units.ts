/** As actions/deploy-pages counts it. */
export const GB = 1024 ** 3

export function fileSize(bytes: number): string {
  const power = [GB, 1024 ** 2, 1024].findIndex((unit) => bytes >= unit)
  return power === -1
    ? `${bytes} B`
    : `${(bytes / 1024 ** (3 - power)).toFixed(1)} ${['GB', 'MB', 'kB'][power]}`
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
