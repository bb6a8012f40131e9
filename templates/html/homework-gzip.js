// Unpacks the papers of a class. Safari has no DecompressionStream before 16.4, so the page has a reader of its own.
//
// The data is DEFLATE, in blocks. A block is either stored as it is, or written in Huffman codes. There, a symbol
// below 256 is a byte, 256 ends the block, and a higher symbol with the distance after it repeats earlier bytes.
// So "abababa" is a, b, and then 5 bytes from 2 back.
/* exported gunzip */

class BitReader {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.position = 0; // in bits
  }

  /** @param {number} count
   * @returns {number} the next count bits, of which the first is the lowest */
  bits(count) {
    if (this.position + count > 8 * this.bytes.length) throw new RangeError("the packed data is cut short");
    let value = 0;
    for (let i = 0; i < count; i++, this.position++) {
      value |= ((this.bytes[this.position >> 3] >> (this.position & 7)) & 1) << i;
    }
    return value;
  }

  /** @param {Map<number, number>} code as huffmanCode returns it
   * @returns {number} */
  symbol(code) {
    for (let word = 1; ;) {
      word = 2 * word + this.bits(1);
      const symbol = code.get(word);
      if (symbol !== undefined) return symbol;
    }
  }
}

/** Gives out code words in counting order, the shortest first. The lengths [2, 1, 2] give the words 10, 0 and 11.
 * @param {number[]} lengths the length of each symbol's word, or 0 if the symbol is not used
 * @returns {Map<number, number>} each symbol under its word, with a 1 put before the word to keep its leading zeros */
function huffmanCode(lengths) {
  const longestWord = 15;
  const code = new Map();
  for (let length = 1, word = 2; length <= longestWord; length++, word *= 2) {
    for (const [symbol, own] of lengths.entries()) if (own === length) code.set(word++, symbol);
  }
  return code;
}

/** @returns {number[][]} the lengths of the words for symbols and for distances, in a block with fixed codes */
function fixedLengths() {
  const runs = [[144, 8], [112, 9], [24, 7], [8, 8]];
  return [runs.flatMap(([count, length]) => Array(count).fill(length)), Array(30).fill(5)];
}

/** Reads the same lengths from the head of a block that has its own codes. They are themselves in a Huffman code, in
 * which 16 repeats the last length, and 17 and 18 stand for a short and a long run of zeros.
 * @param {BitReader} reader
 * @returns {number[][]} */
function readLengths(reader) {
  const [symbols, distances, listed] = [257 + reader.bits(5), 1 + reader.bits(5), 4 + reader.bits(4)];
  const order = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
  const ownLengths = order.map(() => 0);
  for (const symbol of order.slice(0, listed)) ownLengths[symbol] = reader.bits(3);
  const code = huffmanCode(ownLengths);
  /** @type {number[]} */
  const lengths = [];
  while (lengths.length < symbols + distances) {
    const symbol = reader.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...Array(3 + reader.bits(2)).fill(lengths.at(-1)));
    else lengths.push(...Array(symbol === 17 ? 3 + reader.bits(3) : 11 + reader.bits(7)).fill(0));
  }
  return [lengths.slice(0, symbols), lengths.slice(symbols)];
}

/** Reads the length or the distance of a repetition, counted from its least value. The first two groups of steps
 * stand for themselves. Each later group takes one more bit from the data, and so covers twice as many values.
 * @param {BitReader} reader
 * @param {number} step
 * @param {number} groupSize
 * @returns {number} */
function readAmount(reader, step, groupSize) {
  const extraBits = Math.floor(step / groupSize) - 1;
  return extraBits <= 0 ? step : ((groupSize + (step % groupSize)) << extraBits) + reader.bits(extraBits);
}

/** @param {BitReader} reader
 * @param {number[][]} lengths
 * @param {number[]} output */
function readCodedBlock(reader, lengths, output) {
  const [endOfBlock, longestRepetition] = [256, 285];
  const [symbols, distances] = lengths.map(huffmanCode);
  for (let symbol = reader.symbol(symbols); symbol !== endOfBlock; symbol = reader.symbol(symbols)) {
    if (symbol < endOfBlock) {
      output.push(symbol);
      continue;
    }
    const length = symbol === longestRepetition ? 258 : 3 + readAmount(reader, symbol - endOfBlock - 1, 4);
    const distance = 1 + readAmount(reader, reader.symbol(distances), 2);
    for (let i = 0; i < length; i++) output.push(output[output.length - distance]);
  }
}

/** @param {BitReader} reader
 * @param {number[]} output */
function readStoredBlock(reader, output) {
  reader.bits(-reader.position & 7); // the block begins with the next byte
  const length = reader.bits(16);
  reader.bits(16); // the length again, inverted
  for (let i = 0; i < length; i++) output.push(reader.bits(8));
}

/** @param {Uint8Array} packed gzip whose header has no file name or other optional field
 * @returns {Uint8Array} */
function gunzip(packed) {
  const [headerLength, stored, fixed] = [10, 0, 1];
  const reader = new BitReader(packed.subarray(headerLength));
  /** @type {number[]} */
  const output = [];
  for (let isLast = 0; !isLast;) {
    isLast = reader.bits(1);
    const kind = reader.bits(2);
    if (kind === stored) readStoredBlock(reader, output);
    else readCodedBlock(reader, kind === fixed ? fixedLengths() : readLengths(reader), output);
  }
  return Uint8Array.from(output);
}
