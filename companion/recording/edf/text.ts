const utf8 = new TextDecoder('utf-8', { fatal: true });

/** UTF-8 where the bytes are valid as such; otherwise Latin-1, which older writers use. */
export function decodeField(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  }
}
