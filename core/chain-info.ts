/** How a chain presents itself to clients. */
export interface ChainInfo {
  readonly name: string
  readonly id: string
  readonly chainType: string
  readonly protocolId?: string | undefined
  readonly properties: Readonly<Record<string, unknown>>
  /** Further fields of the chain spec, such as a parachain's id. */
  readonly extensions?: Readonly<Record<string, unknown>>
}

/** How chain specs and RPC write the type. */
export function chainTypeJson({ chainType }: ChainInfo): unknown {
  return ['Development', 'Local', 'Live'].includes(chainType) ? chainType : { Custom: chainType }
}
