// The contract between main.ts and the module of each command (build, serve and init).

/** A command whose arguments have been checked. Calling it runs it, and gives the exit code. */
export type PreparedCommand = () => Promise<number>

/** What the module of a command exports. */
export interface CommandModule {
  /** Checks the arguments and changes nothing. Throws a UserError for wrong usage. */
  prepare(args: string[]): PreparedCommand
}
