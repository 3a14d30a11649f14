// The compiler names atoms by SHA-1 from `node:crypto`, for which this stands in. A browser's own is asynchronous.

interface Hash {
  update(text: string): { digest(): { readUIntBE(offset: number, length: number): number } };
}

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

function mix(round: number, b: number, c: number, d: number): number {
  if (round < 20) return ((b & c) | (~b & d)) + 0x5a827999;
  if (round < 40) return (b ^ c ^ d) + 0x6ed9eba1;
  if (round < 60) return ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
  return (b ^ c ^ d) + 0xca62c1d6;
}

function padded(text: string): DataView {
  const bytes = new TextEncoder().encode(text);
  const all = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64);
  all.set(bytes);
  all[bytes.length] = 0x80;
  const view = new DataView(all.buffer);
  view.setBigUint64(all.length - 8, BigInt(bytes.length * 8));
  return view;
}

function sha1(text: string): number[] {
  const message = padded(text);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
  for (let start = 0; start < message.byteLength; start += 64) {
    const words: number[] = [];
    let [a, b, c, d, e] = state as [number, number, number, number, number];
    for (let i = 0; i < 80; i++) {
      words[i] =
        i < 16
          ? message.getInt32(start + i * 4)
          : rotate(words[i - 3]! ^ words[i - 8]! ^ words[i - 14]! ^ words[i - 16]!, 1);
      [a, b, c, d, e] = [(rotate(a, 5) + mix(i, b, c, d) + e + words[i]!) | 0, a, rotate(b, 30), c, d];
    }
    state = [a, b, c, d, e].map((word, i) => (word + state[i]!) | 0);
  }
  return state.flatMap((word) => [24, 16, 8, 0].map((shift) => (word >>> shift) & 0xff));
}

export function createHash(algorithm: string): Hash {
  if (algorithm !== "sha1") throw new Error(`The playground has no ${algorithm}.`);
  return {
    update: (text) => ({
      digest: () => ({
        readUIntBE: (offset, length) =>
          sha1(text)
            .slice(offset, offset + length)
            .reduce((number, byte) => number * 256 + byte, 0),
      }),
    }),
  };
}
