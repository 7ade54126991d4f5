import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** Without its byte-order mark. */
  text: string;
  /** Gives bytes in the encoding, and with the mark, that the file came in. */
  encode(text: string): Buffer;
}

const MARK = '\uFEFF';

/** Latin-1 maps bytes to characters one to one, so any code page survives edits that are all ASCII. */
function byteEncodingOf(bytes: Buffer): BufferEncoding {
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

export function decode(bytes: Buffer): Decoded {
  const start = bytes.subarray(0, 2).toString('hex');
  const isUtf16 = (start === 'fffe' || start === 'feff') && bytes.length % 2 === 0;
  const encoding = isUtf16 ? 'utf16le' : byteEncodingOf(bytes);
  const reorder = (buffer: Buffer): Buffer =>
    isUtf16 && start === 'feff' ? Buffer.from(buffer).swap16() : buffer;

  const whole = reorder(bytes).toString(encoding);
  const mark = whole.startsWith(MARK) ? MARK : '';
  return { text: whole.slice(mark.length), encode: (text) => reorder(Buffer.from(mark + text, encoding)) };
}
