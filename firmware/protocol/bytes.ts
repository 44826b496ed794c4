/** The size of each field in bytes, as a string of digits. Fields are little-endian integers. */
export type Layout = string;

export function sizeOf(layout: Layout): number {
  let size = 0;
  for (let field = 0; field < layout.length; field++) size += +layout[field];
  return size;
}

/** A value that is too large wraps, as counters should. */
export function pack(layout: Layout, values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(sizeOf(layout));
  const view = new DataView(bytes.buffer);
  let at = 0;
  values.forEach((value, field) => {
    const size = +layout[field];
    if (size === 1) bytes[at] = value;
    else if (size === 2) view.setUint16(at, value, true);
    else view.setInt32(at, value, true);
    at += size;
  });
  return bytes;
}

/** Fields of 4 bytes come out signed, as Espruino's integers are. */
export function unpack(layout: Layout, bytes: Uint8Array, start: number): number[] {
  const values: number[] = [];
  let at = start;
  for (let field = 0; field < layout.length; field++) {
    let value = 0;
    for (let byte = 0; byte < +layout[field]; byte++) value |= bytes[at++] << (8 * byte);
    values.push(value);
  }
  return values;
}
