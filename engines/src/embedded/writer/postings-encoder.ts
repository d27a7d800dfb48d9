/** Encodes postings as `decodePostings` reads them. Pages, and the positions within one, must come in ascending order. */
export class PostingsEncoder {
  pages = 0;
  #bytes = new Uint8Array(16);
  #length = 0;
  #page = -1;
  #position = 0;

  add(page: number, position: number): void {
    if (page === this.#page) {
      this.#write((position - this.#position) * 2);
    } else {
      this.#write((page - this.#page) * 2 - 1);
      this.#write(position);
      this.#page = page;
      this.pages++;
    }
    this.#position = position;
  }

  finish(): Uint8Array {
    // V8 keeps a small array on its heap, where a copy is cheaper than a view.
    return this.#length <= 64 ? this.#bytes.slice(0, this.#length) : this.#bytes.subarray(0, this.#length);
  }

  #write(value: number): void {
    if (this.#length + 5 > this.#bytes.length) {
      const larger = new Uint8Array(this.#bytes.length * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.#bytes[this.#length++] = (rest & 127) | 128;
    this.#bytes[this.#length++] = rest;
  }
}
