/** Types that encode as another type does, under another name or with another TypeScript value. */
import type { Scope } from './context'
import { CodecError } from './error'
import type { Conversion, JsonForm, Type, TypeName, TypeParameter } from './type'

/** A Rust struct with one unnamed field. */
export function newtype<T>(name: TypeName, inner: Type<T>): Type<T> {
  return { ...inner, label: undefined, shape: { kind: 'newtype', name, inner } }
}

/** A Rust type alias: the same type, with a label for the fields that have it. */
export function alias<T>(label: string, type: Type<T>): Type<T> {
  return { ...type, label }
}

/** For generic code: fields of this type are never optional, which TypeScript cannot tell while `T` is unknown. */
export function typeParameter<T>(type: Type<T>): TypeParameter<T> {
  return { ...type, isParameter: true }
}

export function withJson<T>(type: Type<T>, json: JsonForm<T>): Type<T> {
  return { ...type, json }
}

/** Gives `inner` a handier TypeScript value. The conversion may throw a `CodecError` to refuse one. */
export function mapped<Inner, Outer>(inner: Type<Inner>, conversion: Conversion<Inner, Outer>): Type<Outer> {
  return {
    shape: { kind: 'mapped', inner, conversion },
    write: (writer, value) => inner.write(writer, conversion.to(value)),
    read: (reader) => conversion.from(inner.read(reader)),
  }
}

/** A type that is looked up when it is used, so that it can contain itself. Like a `Box`, it is a level of nesting. */
export function deferred<T>(resolve: (scope: Scope) => Type<T>): Type<T> {
  return {
    shape: { kind: 'deferred', resolve },
    write(writer, value) {
      writer.descend()
      resolve(writer.scope).write(writer, value)
      writer.ascend()
    },
    read(reader) {
      reader.descend()
      const value = resolve(reader.scope).read(reader)
      reader.ascend()
      return value
    },
  }
}

/** A type that each runtime defines for itself. */
export function scoped<T>(name: string): Type<T> {
  return deferred((scope) => {
    const type = scope.get(name) as Type | undefined
    if (!type)
      throw new CodecError(
        `${name} depends on the runtime: use a chain’s or a runtime’s encode and decode, or chain.codec`,
      )
    return type as Type<T>
  })
}
