import { decode } from '../../src/read/decode';
import { ENCODERS } from '../statements/reading';

describe('decoding a file', () => {
  const text = '2026-08-01;Café Möwe;3,90 €\r\n';

  for (const [encoding, encode] of Object.entries(ENCODERS)) {
    it(`recognises ${encoding}`, () => {
      expect(decode(encode(text))).toBe(text);
    });
  }

  it('recognises big-endian UTF-16 with no mark', () => {
    expect(decode(Buffer.from(text, 'utf16le').swap16())).toBe(text);
  });

  it('keeps the accents of UTF-8 that has one stray byte', () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.of(0xe9), Buffer.from(text)]);
    expect(decode(bytes)).toBe(`${text}\ufffd${text}`);
  });

  it('believes a UTF-8 mark, however many bytes are damaged', () => {
    const bytes = Buffer.concat([Buffer.from('\ufeffé'), Buffer.of(0xff, 0xff, 0x21)]);
    expect(decode(bytes)).toBe('é\ufffd\ufffd!');
  });

  it('keeps a Windows-1252 accent that is the last byte', () => {
    expect(decode(Buffer.from('3.90,Café', 'latin1'))).toBe('3.90,Café');
  });

  it('forgives UTF-8 that was cut inside its last character', () => {
    expect(decode(Buffer.from('Möwe €').subarray(0, -1))).toBe('Möwe ');
  });

  it('uses an encoding that it is given', () => {
    expect(decode(Uint8Array.of(0xca, 0xee, 0xf4, 0xe5), 'windows-1251')).toBe('Кофе');
  });

  it('gives no text for no bytes', () => {
    expect(decode(new Uint8Array())).toBe('');
  });
});
