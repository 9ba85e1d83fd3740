/** `createSchemaV2` becomes `create_schema_v2`: TypeScript's names as Rust, and so the metadata, spells them. */
export function snakeCase(name: string): string {
  return name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase()
}

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}
