const MULTIPLIER = 6364136223846793005n
const INCREMENT = (1442695040888963407n << 1n) | 1n
const TWO_TO_32 = 2 ** 32

/** The PCG32 generator (XSH RR), on the stream that Rust's `oorandom` takes by default. */
export class Pcg32 {
  #state: bigint

  constructor(seed: bigint) {
    this.#state = BigInt.asUintN(64, INCREMENT + seed)
    this.#next()
  }

  /** Lemire's method, which draws again where the result would be biased. Exact for bounds up to 2^21. */
  below(bound: number): number {
    for (;;) {
      const scaled = this.#next() * bound
      if (scaled % TWO_TO_32 >= TWO_TO_32 % bound) return Math.floor(scaled / TWO_TO_32)
    }
  }

  #next(): number {
    const state = this.#state
    this.#state = BigInt.asUintN(64, state * MULTIPLIER + INCREMENT)
    const shifted = Number(BigInt.asUintN(32, ((state >> 18n) ^ state) >> 27n))
    const rotation = Number(state >> 59n)
    return ((shifted >>> rotation) | (shifted << -rotation)) >>> 0
  }
}
