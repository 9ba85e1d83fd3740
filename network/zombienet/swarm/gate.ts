/** Holds a node's port for the network's whole life, so that no other process can take it during a restart. */
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'
import { LOOPBACK, PortInUse } from '../../../node'

export class Gate {
  readonly #server: Server = createServer({ noDelay: true }, (client) => this.#admit(client))
  readonly #links = new Map<Socket, Socket>()
  #target: number | undefined
  #isHeld = false

  /** Port 0 takes a free one. */
  async listen(port: number): Promise<void> {
    try {
      await once(this.#server.listen(port, LOOPBACK), 'listening')
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? new PortInUse(port) : error
    }
  }

  get port(): number {
    return (this.#server.address() as AddressInfo).port
  }

  /** Ends every connection. New ones go to the server on `target`, or are reset if there is none. */
  leadTo(target: number | undefined): void {
    this.#target = target
    this.#isHeld = false
    for (const pair of this.#links) for (const socket of pair) socket.destroy()
  }

  /** As with a suspended process, connections are taken and stay open, and nothing is answered. */
  hold(isHeld: boolean): void {
    if (isHeld === this.#isHeld) return
    this.#isHeld = isHeld
    for (const [client, inner] of this.#links) this.#wire(client, inner)
  }

  close(): void {
    this.leadTo(undefined)
    this.#server.close()
  }

  #admit(client: Socket): void {
    if (this.#target === undefined) return void client.on('error', () => undefined).resetAndDestroy()
    const inner = connect({ port: this.#target, host: LOOPBACK, noDelay: true })
    this.#links.set(client, inner)
    client.on('error', () => undefined).on('close', () => (this.#links.delete(client), inner.destroy()))
    inner.on('error', () => client.destroy())
    this.#wire(client, inner)
  }

  #wire(client: Socket, inner: Socket): void {
    if (this.#isHeld) for (const socket of [client, inner]) socket.unpipe().pause()
    else client.pipe(inner).pipe(client)
  }
}
