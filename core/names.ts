/** `createSchemaV2` becomes `create_schema_v2`: TypeScript's names as Rust, and so the metadata, spells them. */
export function snakeCase(name: string): string {
  return name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase()
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}

/** The one of `names` that is `wanted`, in any letter case and with or without underscores. */
export function findName(names: readonly string[], wanted: string): string | undefined {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase()
  if (wanted.length > 200) return undefined
  return names.includes(wanted) ? wanted : names.find((name) => plain(name) === plain(wanted))
}
