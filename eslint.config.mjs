import js from '@eslint/js'
import globals from 'globals'
import { dirname, relative, resolve, sep } from 'node:path'
import typescript from 'typescript-eslint'

/** The folders that each room may import, besides itself. */
const ROOMS = {
  runtime: [],
  pallets: ['runtime'],
  genesis: ['runtime', 'pallets'],
  node: ['runtime'],
  network: ['runtime', 'pallets', 'genesis', 'node'],
  testing: ['runtime', 'pallets', 'genesis', 'node'],
  cli: ['runtime', 'pallets', 'genesis', 'node', 'network'],
}

const folders = (path) => relative(import.meta.dirname, path).split(sep)

const roomImports = {
  create(context) {
    const [room, ownFolder] = folders(context.filename)
    function check(node) {
      const source = node.source?.value
      if (typeof source !== 'string' || !source.startsWith('.')) return
      const [target, folder] = folders(resolve(dirname(context.filename), source))
      const typesOnly = node.importKind === 'type' || node.exportKind === 'type'
      if (target !== room && !ROOMS[room].includes(target)) {
        context.report({ node, message: `${room}/ may not import ${target || 'the package'}/` })
      } else if (room === 'pallets' && target === room && folder !== ownFolder && !typesOnly) {
        context.report({ node, message: 'a pallet imports only types from another, and gets the rest from its config' })
      }
    }
    return {
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      ImportExpression: check,
    }
  },
}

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
    plugins: { rooms: { rules: { imports: roomImports } } },
    rules: { 'rooms/imports': 'error', 'no-restricted-syntax': ['error', ...returnTypes] },
  },
  {
    files: ['runtime/**', 'pallets/**'],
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
    files: ['genesis/{chains,deferred}.ts', 'genesis/pallets/*', 'cli/main.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/package/project/*'], languageOptions: { globals: globals.jest } },
  { files: ['test/**', '**/*.test.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
)
