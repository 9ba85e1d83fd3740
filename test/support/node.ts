import { frequencyV1 } from '../..'
import { Call, type Dispatch, encode, Origin, type Signer, type SigningChoices, stringifyJson, toHex } from '../../core'
import type { FrequencyLayout } from '../../genesis/frequency/release-1.13/layout'
import { Node, type NodeSetup, RpcService, testClock } from '../../node'
import { RpcSession } from '../../node/rpc/session'
import { developmentGenesis, developmentInfo, type RuntimeDefinition, runtimeOf, Runtimes } from '../../runtime'
import { Chain } from '../../testing/chain/chain'

/** A node that seals only when it is told to. */
export function newNode(definition: RuntimeDefinition = frequencyV1, setup: Partial<NodeSetup> = {}): Node {
  const runtime = runtimeOf(definition)
  const [info, genesis] = [developmentInfo(runtime), developmentGenesis(runtime)]
  return new Node({ info, genesis, engines: new Runtimes([definition]), clock: testClock, ...setup })
}

/** A JSON-RPC client with no transport. Unless it is given slices of time, a slow machine does not change its order. */
export function connect(node: Node, service = RpcService.of(node), sliceMilliseconds = Infinity) {
  const received: { id?; result?; error?; method?; params? }[] = []
  const session = new RpcSession(service, {
    protocol: 'ws',
    sliceMilliseconds,
    send: (text) => received.push(JSON.parse(text)),
  })
  let requests = 0

  async function reply(method: string, params: unknown) {
    const id = ++requests
    await session.receive(stringifyJson({ jsonrpc: '2.0', id, method, params }))
    return received.find((message) => message.id === id)!
  }

  async function ask(method: string, ...params: unknown[]) {
    const { result, error } = await reply(method, params)
    if (error) throw new Error(`${method}: ${JSON.stringify(error)}`)
    return result
  }

  return {
    session,
    received,
    reply,
    ask,
    errorOf: async (method: string, ...params: unknown[]) => (await reply(method, params)).error,
    async subscribe(method: string, ...params: unknown[]) {
      const id = await ask(method, ...params)
      const heard = () =>
        received.filter(({ params }) => params?.subscription === id).map(({ params }) => params.result)
      return { id, heard }
    },
  }
}

/** A Frequency node, with the test API and an RPC client on it. */
export function newRig(setup: Partial<NodeSetup> = {}) {
  const node = newNode(frequencyV1, setup)
  const sign = (signer: Signer, call: Call, choices: Partial<SigningChoices> = {}) =>
    toHex(node.validator.sign(signer, call, { nonce: node.pool.nextNonce(signer.id), ...choices }).bytes)
  return { node, chain: new Chain<FrequencyLayout>(node), sign, ...connect(node) }
}

export type Rig = ReturnType<typeof newRig>

export async function until(condition: () => unknown): Promise<void> {
  for (
    const deadline = Date.now() + 20_000;
    !(await condition());
    await new Promise((resolve) => setTimeout(resolve, 1))
  ) {
    if (Date.now() > deadline) throw new Error(`waited in vain for ${condition}`)
  }
}

export function dispatchOf({ engine }: Node, origin: Origin, call: Call): Dispatch {
  const { scope } = engine.description
  return { origin: encode(Origin, origin, scope), call: encode(Call, call, scope) }
}
