/** The pieces from which a stored layout is declared. One declaration writes, reads and checks. */

/** The binary entries of an archive, by name. */
export type Entries = Record<string, Uint8Array>;

/** `path` says where the value is in the document, and names its entry if it has one. */
export interface Codec<T> {
  write: (value: T, path: string, entries: Entries) => unknown;
  read: (json: unknown, path: string, entries: Entries) => T;
}

/** Its message is a clause that says what is wrong. */
export class Damage extends Error {}

export function demand(sound: boolean, path: string): asserts sound {
  if (!sound) throw new Damage(`${path.replace(/^\//, "")} is missing or wrong`);
}

function plain<T>(isValid: (json: unknown) => boolean): Codec<T> {
  return { write: (value) => value, read: (json, path) => (demand(isValid(json), path), json as T) };
}

const isScalar = (json: unknown): boolean => json === null || typeof json !== "object";

export const text = plain<string>((json) => typeof json === "string");
export const flag = plain<boolean>((json) => typeof json === "boolean");
export const count = plain<number>((json) => Number.isSafeInteger(json) && (json as number) >= 0);
export const textOrNumber = plain<string | number>((json) => /^(string|number)$/.test(typeof json));
export const scalar = plain<string | number | boolean | null>(isScalar);

/** JSON has no NaN or infinity, so those are stored as text. */
export const number: Codec<number> = {
  write: (value) => (Number.isFinite(value) ? value : `${value}`),
  read(json, path) {
    demand(typeof json === "number" || (typeof json === "string" && /^(NaN|-?Infinity)$/.test(json)), path);
    return Number(json);
  },
};

export function oneOf<const T extends string>(...choices: T[]): Codec<T> {
  return plain((json) => choices.includes(json as T));
}

export function nullable<T>({ write, read }: Codec<T>): Codec<T | null> {
  return {
    write: (value, path, entries) => (value === null ? null : write(value, path, entries)),
    read: (json, path, entries) => (json === null ? null : read(json, path, entries)),
  };
}

/** A key that earlier versions lack. Where a file has none, it reads as `before`. */
export function added<T>({ write, read }: Codec<NonNullable<T>> | Codec<T>, before: T): Codec<T> {
  return {
    write: (value, path, entries) => (value == null ? value : write(value, path, entries)),
    read: (json, path, entries) =>
      json === undefined ? before : json === null ? (null as T) : read(json, path, entries),
  };
}

export function list<T>({ write, read }: Codec<T>): Codec<T[]> {
  return {
    write: (values, path, entries) => values.map((value, i) => write(value, `${path}/${i}`, entries)),
    read(json, path, entries) {
      demand(Array.isArray(json), path);
      return json.map((item, i) => read(item, `${path}/${i}`, entries));
    },
  };
}

export function pair<T>(codec: Codec<T>): Codec<[T, T]> {
  return stored(
    list(codec),
    (both: [T, T]) => both,
    (values, path) => (demand(values.length === 2, path), values as [T, T]),
  );
}

function membersOf(json: unknown, path: string): Record<string, unknown> {
  demand(!isScalar(json) && !Array.isArray(json), path);
  return json as Record<string, unknown>;
}

/** An object with these keys. Others are neither written nor read. They keep their order, so reports print alike. */
export function record<T>(fields: { [K in keyof T]-?: Codec<T[K]> }): Codec<T> {
  const each = (way: "read" | "write") => (value: unknown, path: string, entries: Entries) => {
    const members = membersOf(value, path);
    const order = Object.keys(members);
    const codecs = Object.entries(fields as Record<string, Codec<unknown>>);
    codecs.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    return Object.fromEntries(
      codecs.map(([key, codec]) => [key, codec[way](members[key], `${path}/${key}`, entries)]),
    ) as T;
  };
  return { write: each("write"), read: each("read") };
}

/** An object with any keys that `key` accepts. */
export function dictionary<T>(
  codec: Codec<T>,
  key: Pick<Codec<string>, "read"> = text,
): Codec<Record<string, T>> {
  const each = (way: "read" | "write") => (value: unknown, path: string, entries: Entries) =>
    Object.fromEntries(
      Object.entries(membersOf(value, path)).map(([name, member]) => [
        key.read(name, `${path}/${name}`, entries),
        codec[way](member as T, `${path}/${name}`, entries) as T,
      ]),
    );
  return { write: each("write"), read: each("read") };
}

/** A value that is stored in another form than it has in memory. */
export function stored<T, S>(
  codec: Codec<S>,
  to: (value: T) => S,
  from: (form: S, path: string) => T,
): Codec<T> {
  return {
    write: (value, path, entries) => codec.write(to(value), path, entries),
    read: (json, path, entries) => from(codec.read(json, path, entries), path),
  };
}

/** An entry of little-endian numbers. The document holds its name, which ends in their type. */
function binary<T extends ArrayBufferView>(
  Numbers: { new (buffer: ArrayBuffer): T; BYTES_PER_ELEMENT: number },
  type: string,
): Codec<T> {
  return {
    write({ buffer, byteOffset, byteLength }, path, entries) {
      const name = `${path.slice(1)}.${type}`;
      entries[name] = new Uint8Array(buffer, byteOffset, byteLength);
      return name;
    },
    read(name, path, entries) {
      demand(typeof name === "string" && name.endsWith(`.${type}`) && Object.hasOwn(entries, name), path);
      demand(entries[name].length % Numbers.BYTES_PER_ELEMENT === 0, path);
      return new Numbers(new Uint8Array(entries[name]).buffer);
    },
  };
}

export const float64s = binary<Float64Array>(Float64Array, "f64");
export const int32s = binary<Int32Array>(Int32Array, "i32");
export const uint32s = binary<Uint32Array>(Uint32Array, "u32");
export const uint16s = binary<Uint16Array>(Uint16Array, "u16");
export const uint8s = binary<Uint8Array>(Uint8Array, "u8");
