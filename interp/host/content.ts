import { decodeUtf8, encodeText } from '../core/encoding.ts';

/** The content of a file or a reply, in a form that JSON and YAML can hold: text if it is UTF-8, else bytes. */
export type Content = string | { base64: string };

export function toBytes(content: Content): Uint8Array {
  if (typeof content === 'string') return encodeText(content);
  return Uint8Array.from(atob(content.base64), (character) => character.charCodeAt(0));
}

export function toContent(bytes: Uint8Array): Content {
  return decodeUtf8(bytes) ?? { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}
