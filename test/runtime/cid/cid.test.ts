import { base32, base32hex, base32nopad, base58, base58flickr } from '@scure/base'
import { utf8 } from '../../../core'
import { parseCid } from '../../../runtime/cid'
import { fromMultibase } from '../../../runtime/cid/multibase'
import { CID, CID_BYTES } from '../../pallets/frequency/messages/setup'

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')

/** The CID in hex, or the error. */
function parse(text: string | number[]): string {
  try {
    const bytes = typeof text === 'string' ? utf8(text) : Uint8Array.from(text)
    return hex(
      parseCid(bytes, (error) => {
        throw new Error(error)
      }),
    )
  } catch (error) {
    return (error as Error).message
  }
}

const decoded = (text: string) => {
  const bytes = fromMultibase(utf8(text))
  return bytes && Buffer.from(bytes).toString('latin1')
}

describe('multibase', () => {
  const number = BigInt(`0x${hex(CID_BYTES)}`)
  const base64 = Buffer.from(CID_BYTES).toString('base64')
  const base64Url = Buffer.from(CID_BYTES).toString('base64url')
  const caseless = [
    `f${hex(CID_BYTES)}`,
    CID,
    `c${base32.encode(CID_BYTES)}`,
    `t${base32hex.encode(CID_BYTES)}`,
    `v${base32hex.encode(CID_BYTES).replaceAll('=', '')}`,
    `k${number.toString(36)}`,
  ]

  test.each([
    `0${number.toString(2).padStart(288, '0')}`,
    `7${number.toString(8).padStart(96, '0')}`,
    `9${number}`,
    `z${base58.encode(CID_BYTES)}`,
    `Z${base58flickr.encode(CID_BYTES)}`,
    `m${base64}`,
    `M${base64}`,
    `u${base64Url}`,
    `U${base64Url}`,
  ])('reads the CID %s', (text) => expect(parse(text)).toBe(hex(CID_BYTES)))

  test.each(caseless)('reads %s in any case, whichever its prefix has', (text) => {
    const [lower, upper] = [text.toLowerCase(), text.toUpperCase()]
    for (const spelling of [lower, upper, lower[0] + upper.slice(1), upper[0] + lower.slice(1)]) {
      expect(parse(spelling)).toBe(hex(CID_BYTES))
    }
  })

  // From the test vectors of multiformats/rust-multibase.
  test.each([
    ['\0yes mani !', 'yes mani !'],
    ['hxf1zgedpcfzg1ebb', 'yes mani !'],
    ['7362625631006654133464440102', 'yes mani !'],
    ['MeWVzIG1hbmkgIQ==', 'yes mani !'],
    ['z117paNL19xttacUY', '\0\0yes mani !'],
    ['k002lcpzo5yikidynfl', '\0\0yes mani !'],
    ['900573277761329450583662625', '\0\0yes mani !'],
  ])('reads %j', (text, bytes) => expect(decoded(text)).toBe(bytes))

  test('reads zero digits alone as zero bytes', () => expect(decoded('z111')).toBe('\0\0\0'))

  test('allows padding at the end of any group', () => {
    expect(decoded('MYQ==YmM=ZGVm')).toBe('abcdef')
    expect(decoded('cme======mjrq====')).toBe('abc')
  })

  test('reads a long number exactly', () => {
    const long = 7n ** 20_001n
    expect(BigInt(`0x${hex(fromMultibase(utf8(`k${long.toString(36)}`))!)}`)).toBe(long)
  })

  test.each([
    ['no text', ''],
    ['an unknown prefix', 'aaaa'],
    ['base256emoji, which is newer', '🚀🏃✋🌈😅🌷🤤😻🌟😅👏'],
    ['padding where there is none', 'mYQ=='],
    ['missing padding', 'MYQ'],
    ['a group of padding alone', 'MYWJj===='],
    ['padding inside a group', 'MYQ=Q'],
    ['a group of one character', 'MY==='],
    ['left-over bits that are not zero', 'mYR'],
    ['a character too many', 'f616'],
    ['the other base 64 alphabet', 'u+/+/'],
    ['a letter that base 58 lacks', 'z0Il'],
    ['z-base-32 in capitals', 'hXF1ZGEDPCFZG1EBB'],
    ['white space', `${CID}\n`],
    ['a byte-order mark', `\ufeff${CID}`],
  ])('refuses %s', (_, text) => expect(decoded(text)).toBeUndefined())
})

describe('a CID', () => {
  const digest = (size: number) => 'ab'.repeat(size)

  test.each([
    ['any codec and hash function', `01ff7fe0e40220${digest(32)}`],
    ['an empty digest', '01550000'],
    ['a digest of 64 bytes', `01551340${digest(64)}`],
    ['a digest of another size than its hash function gives', `01551203${digest(3)}`],
    ['bytes after it', `01551220${digest(40)}`],
    ['version 0 behind a multibase prefix', `1220${digest(32)}`],
    ['a varint of ten bytes, whose bits past 64 are dropped', `81${'80'.repeat(8)}02550000`],
  ])('may have %s', (_, bytes) => expect(parse(`f${bytes}`)).toBe(bytes))

  test.each([
    ['a digest that is cut short', `01551220${digest(31)}`],
    ['a digest of 65 bytes', `01551341${digest(65)}`],
    ['no digest size', '015512'],
    ['version 0 spelled out', `00701220${digest(32)}`],
    ['version 0 cut short', `1220${digest(31)}`],
    ['version 2', `02551220${digest(32)}`],
    ['a varint with a needless byte', `01d5001220${digest(32)}`],
    ['a varint of eleven bytes', `01${'80'.repeat(10)}010000`],
  ])('may not have %s', (_, bytes) => expect(parse(`f${bytes}`)).toBe('InvalidCid'))

  test('that starts with Qm is of version 0, if anything follows', () => {
    expect(['Qmxxx', 'Qmé', 'Qm'].map(parse)).toEqual(['UnsupportedCidVersion', 'UnsupportedCidVersion', 'InvalidCid'])
  })

  test('must be UTF-8, even where its bytes stand for themselves', () => {
    expect(parse([0, 1, 0x55, 0, 1, 0x7f])).toBe('015500017f')
    expect(parse([0, 1, 0x55, 0, 1, 0xff])).toBe('InvalidCid')
    expect(parse([...utf8('Qm'), 0xff])).toBe('InvalidCid')
  })

  test.each([
    [[55, 197, 136, 0, 0, 0, 0, 0, 0, 0, 0]],
    [[0, 1, 0, 1, 203, 155, 0, 0, 0, 5, 67]],
    [[241, 0, 0, 0, 0, 0, 128, 132, 132, 132, 58]],
    ['fFFFFFFFF00065500'],
    [`b${base32nopad.encode(utf8('foo'))}`],
  ])('is not %j, which Frequency’s tests refuse too', (text) => expect(parse(text)).toBe('InvalidCid'))
})
