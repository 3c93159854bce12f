function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, the zero halves of digits and punctuation give UTF-16 away.
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A stray byte does not make a file Windows-1252: that would garble every other accent in it. */
function isUtf8(bytes: Uint8Array): boolean {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return true;
  // The sample starts at the first byte that could tell, so a large file need not be decoded.
  let start = 0;
  while ((bytes[start] ?? 0x80) < 0x80) start++;
  const text = new TextDecoder().decode(bytes.subarray(start, start + 2e5));
  if (!text.includes('\ufffd')) return true;
  // A last character that was cut in half is no evidence.
  let balance = text.endsWith('\ufffd') ? 2 : 0;
  for (const letter of text) if (letter > '\x7f') balance += letter === '\ufffd' ? -3 : 1;
  return balance >= 0;
}

/** The name of the text's Unicode encoding, or undefined if it is in a code page. */
export function unicodeEncoding(bytes: Uint8Array): string | undefined {
  return utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}

/** Drops a byte-order mark. */
export function decode(
  bytes: Uint8Array,
  encoding = unicodeEncoding(bytes) ?? 'windows-1252',
): string {
  // Streaming is slower, but drops half a last character, and Node 20 needs it for Windows-1252.
  const stream = encoding !== 'utf-8' || (bytes.at(-1) ?? 0) > 0x7f;
  return new TextDecoder(encoding).decode(bytes, { stream });
}

/** The text of UTF-8 or UTF-16, or undefined if any byte belongs to neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true });
    // Streaming forgives a last character that was cut in half, which is damage of another kind.
    const text = decoder.decode(bytes, { stream: true });
    // UTF-32 passes for either, with zeros between its letters.
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}
