import { displayOf, parseDisplay } from '../../../../../pallets/frequency/handles/text/display'

test('a handle is shown with its white space trimmed and collapsed', () => {
  expect(displayOf({ base: '\u3000Ann \t\u0085Lée\n', suffix: 42 })).toBe('Ann Lée.42')
})

test.each([
  ['Ann Lée.42', 'Ann Lée', 42],
  ['ann.0', 'ann', 0],
  ['ann.65535', 'ann', 65_535],
  ['ann.+0042', 'ann', 42],
  ['.7', '', 7],
])('%s is a base and a suffix', (display, base, suffix) => {
  expect(parseDisplay(display)).toEqual({ base, suffix })
})

test.each([
  'ann',
  'ann.',
  'ann.+',
  'ann.-1',
  'ann.1.2',
  'ann.65536',
  'ann.0x10',
  'ann.1e1',
  'ann. 1',
  'ann.1\n',
  'ann.٤٢',
])('%j is no handle', (display) => expect(parseDisplay(display)).toBeUndefined())
