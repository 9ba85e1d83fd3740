/** The part of V8's WebAssembly that is used here. TypeScript has its types only among a browser's. */
export interface Memory {
  readonly buffer: ArrayBuffer
  grow(pages: number): number
}

export type Exports = Readonly<Record<string, unknown>>

interface Api {
  readonly Memory: new (limits: { initial: number; maximum: number }) => Memory
  readonly Instance: new (module: object, imports: object) => { readonly exports: Exports }
  readonly Module: {
    new (bytes: Uint8Array): object
    imports(module: object): { readonly module: string; readonly name: string; readonly kind: string }[]
  }
}

export const { Instance, Memory, Module } = Reflect.get(globalThis, 'WebAssembly') as Api

export const PAGE_BYTES = 65_536
