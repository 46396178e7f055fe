// Fetches the commits that a shallow checkout lacks, so that each page's `updated` date is right.
//
// A second run of actions/checkout could do this, but it fetches every branch and tag, and it
// empties a workspace that it does not like, with the kit in it.
import { command } from './runner.mjs'

/** A failure is only a warning: the site builds without the dates. */
export function fetchHistory(git) {
  if (git.ask('rev-parse', '--is-shallow-repository') !== 'true') return
  try {
    // The dates need only commits and trees. Old versions of files are most of a repository's size.
    git.fetch(git.run('rev-parse', 'HEAD'), '--unshallow', '--filter=blob:none')
    console.log('Fetched the history, without old versions of files.')
  } catch ({ message }) {
    command('warning', `The history was not fetched, so pages have no "updated" date: ${message}`)
  }
}
