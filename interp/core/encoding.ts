import { ScriptError } from './errors.ts';

export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The one place where bytes become text: UTF-8, UTF-16 or Windows-1252, less any byte-order mark. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const utf16 = utf16Order(bytes);
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeEightBit(bytes);
  if (text.includes('\0')) throw new ScriptError('io', `${name} is a binary file, not text`);
  return text;
}

/** The text of valid UTF-8, with its byte-order mark if it has one. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeEightBit(bytes: Uint8Array): string {
  return (decodeUtf8(bytes) ?? decodeLegacy(bytes)).replace(/^\uFEFF/, '');
}

/** Windows-1252. A few stray bytes in what is otherwise UTF-8 must not garble the rest, so only they are read so. */
function decodeLegacy(bytes: Uint8Array): string {
  // Without `stream`, some releases of Node 20 read Windows-1252 as Latin-1 and lose €, “ and ”.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (!text.startsWith('ï»¿') && !isMostlyUtf8(bytes)) return text;
  return text.replace(/[^\0-\x7f]+/g, (run, at: number) => decodeUtf8(bytes.subarray(at, at + run.length)) ?? run);
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replaceAll('\uFFFD', '').length > beyondAscii.length / 2;
}

/** Without a mark, UTF-16 shows in the zero high bytes of its ASCII characters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0) return undefined;
  const sample = bytes.subarray(0, 1024);
  const isMostlyZero = (parity: number) =>
    sample.filter((byte, index) => index % 2 === parity && byte === 0).length > sample.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  return isMostlyZero(0) ? 'utf-16be' : undefined;
}
