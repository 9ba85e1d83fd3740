import type { SessionIndex } from '../../../runtime/parachains'
import type { HostConfiguration } from './types'

export interface HostSettings {
  active(): HostConfiguration
  /** For the Initializer: activates the latest pending configuration that is due. */
  startSession(index: SessionIndex): void
}
