import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { layout, ROOMS } from './scripts/lint/rooms.mjs'

// A pallet's calls and runtime APIs keep their inferred types: the typed API is made from them.
const returnTypes = [
  'FunctionDeclaration:not([returnType]):not([id.name=/(Calls|Apis)$/])',
  'MethodDefinition[kind!="constructor"] > FunctionExpression:not([returnType])',
].map((selector) => ({ selector, message: 'give the function a return type' }))

const deterministic = [
  { selector: 'Program > VariableDeclaration[kind!="const"]', message: 'no mutable state at module level' },
  {
    selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
    message: 'no mutable state at module level',
  },
  { selector: 'MemberExpression[object.name="Math"][property.name="random"]', message: 'no randomness' },
]

export default typescript.config(
  { ignores: ['dist', 'coverage', 'batches'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-duplicate-imports': ['error', { allowSeparateTypeImports: true }],
      'max-lines': ['error', 400],
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Slow libraries are required on first use.
      '@typescript-eslint/no-require-imports': ['error', { allow: ['^[^.]', 'package\\.json$'] }],
    },
  },
  {
    files: Object.keys(ROOMS).map((room) => `${room}/**`),
    plugins: { layout },
    rules: { 'layout/rooms': 'error', 'layout/circles': 'error', 'no-restricted-syntax': ['error', ...returnTypes] },
  },
  {
    files: ['core/**', 'runtime/**', 'pallets/**'],
    rules: {
      'no-restricted-syntax': ['error', ...returnTypes, ...deterministic],
      'no-restricted-globals': [
        'error',
        'Date',
        'performance',
        'process',
        'console',
        'fetch',
        'setTimeout',
        'setInterval',
      ],
      'no-restricted-imports': ['error', { patterns: ['node:*', '!node:crypto', 'fs', 'net', 'http', 'os'] }],
    },
  },
  {
    files: ['genesis/{chains,stand-in}.ts', 'entries/root-pallets.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/package/project/*'], languageOptions: { globals: globals.jest } },
  { files: ['test/**', '**/*.test.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
)
