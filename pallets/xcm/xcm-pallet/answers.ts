/** The results of the runtime APIs. */
export const ok = <T>(value: T): { type: 'Ok'; value: T } => ({ type: 'Ok', value })
export const refused = <const E>(value: E): { type: 'Err'; value: E } => ({ type: 'Err', value })
export const UNCONVERTIBLE = refused('VersionedConversionFailed')
