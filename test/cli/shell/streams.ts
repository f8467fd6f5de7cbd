import { Writable } from 'node:stream';
import { commifyStream } from '../../../src/cli/shell/commify-stream.js';

/** The bytes that the filter makes of these, which it gets `size` at a time. */
export async function filter(input, options = {}, size = 65_536) {
  const bytes = Buffer.from(input);
  async function* cut() {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const written = [];
  const output = new Writable({
    write(chunk, _encoding, done) {
      written.push(chunk);
      done();
    },
  });
  await commifyStream(cut(), output, options);
  return Buffer.concat(written);
}
