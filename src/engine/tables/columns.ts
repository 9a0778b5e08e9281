/** Arrow tables over typed arrays, without a copy and without builders, which need `eval` or are large. */

import {
  Bool,
  Field,
  Float64,
  Int32,
  makeData,
  RecordBatch,
  Schema,
  Struct,
  Table,
  Uint8,
  Utf8,
} from "apache-arrow";
import type { Data } from "apache-arrow";

export function numbers(values: Float64Array | Int32Array | Uint8Array): Data {
  const { length } = values;
  if (values instanceof Float64Array) return makeData({ type: new Float64(), length, data: values });
  if (values instanceof Int32Array) return makeData({ type: new Int32(), length, data: values });
  return makeData({ type: new Uint8(), length, data: values });
}

export function flags(values: ArrayLike<number | boolean>): Data {
  const data = new Uint8Array(Math.ceil(values.length / 64) * 8);
  for (let i = 0; i < values.length; i++) if (values[i]) data[i >> 3] |= 1 << (i & 7);
  return makeData({ type: new Bool(), length: values.length, data });
}

export function strings(values: readonly string[]): Data {
  const encoder = new TextEncoder();
  const data = new Uint8Array(3 * values.reduce((total, text) => total + text.length, 0));
  const valueOffsets = new Int32Array(values.length + 1);
  values.forEach((text, i) => {
    valueOffsets[i + 1] = valueOffsets[i] + encoder.encodeInto(text, data.subarray(valueOffsets[i])).written;
  });
  return makeData({
    type: new Utf8(),
    length: values.length,
    valueOffsets,
    data: data.slice(0, valueOffsets.at(-1)),
  });
}

/** A table with one record batch for each argument. They all have the same columns. */
export function table<T>(...batches: Record<string, Data>[]): T {
  const fields = Object.entries(batches[0]).map(([name, data]) => new Field(name, data.type, false));
  const schema = new Schema(fields);
  const records = batches.map((batch) => {
    const children = Object.values(batch);
    return new RecordBatch(
      schema,
      makeData({ type: new Struct(fields), length: children[0].length, children }),
    );
  });
  return new Table(schema, records) as T;
}
