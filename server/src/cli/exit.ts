/** The command's exit codes. Scripts depend on them. */
export enum Exit {
  Clean = 0,
  /** An error diagnostic, or a finding. */
  Found = 1,
  /** A usage or input error, or a program that is illegal or cannot be simulated. */
  Refused = 2,
  Limit = 3,
}
