const TWO_BYTES = /gbk|jis|big5|euc/;
const tables = new Map();

function tableOf(encoding) {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  const leads = TWO_BYTES.test(encoding) ? bytes.slice(0x81) : [];
  const pairs = leads.flatMap((lead) => bytes.slice(0x40).map((trail) => [lead, trail]));
  const read = (code) => new TextDecoder(encoding).decode(Uint8Array.from(code), { stream: true });
  const codes = [...bytes.map((byte) => [byte]), ...pairs];
  return new Map(codes.reverse().map((code) => [read(code), code]));
}

/** Writes text in a code page by looking each letter up among all its codes. */
export function encode(text, encoding) {
  if (!tables.has(encoding)) tables.set(encoding, tableOf(encoding));
  return Uint8Array.from([...text].flatMap((letter) => tables.get(encoding).get(letter)));
}
