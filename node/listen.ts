import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'

export const LOOPBACK = '127.0.0.1'

export interface Listening {
  readonly port: number
  close(): Promise<void>
}

export class PortInUse extends Error {
  override readonly name = 'PortInUse'

  constructor(readonly port: number) {
    super(`port ${port} is already in use`)
  }
}

/** On loopback unless `external`. Port 0 takes a free one. */
export async function listenOn(server: Server, port: number, external = false): Promise<Listening> {
  try {
    await once(server.listen(port, external ? '0.0.0.0' : LOOPBACK), 'listening')
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? new PortInUse(port) : error
  }
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
