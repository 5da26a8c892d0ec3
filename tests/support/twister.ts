/** The Mersenne Twister, seeded as Python seeds it. The hard networks' true values are for its numbers. */
export function twister(seed) {
  const size = 624;
  const state = new Uint32Array(size);
  const mixed = (index, factor) => Math.imul(state[index] ^ (state[index] >>> 30), factor);
  state[0] = 19650218;
  for (let i = 1; i < size; i++) state[i] = mixed(i - 1, 1812433253) + i;
  for (let step = 0, i = 1; step < 2 * size - 1; step++) {
    state[i] =
      step < size ? (state[i] ^ mixed(i - 1, 1664525)) + seed : (state[i] ^ mixed(i - 1, 1566083941)) - i;
    if (++i === size) [state[0], i] = [state[size - 1], 1];
  }
  state[0] = 0x80000000;
  let place = 0;
  const word = () => {
    const joined = (state[place] & 0x80000000) | (state[(place + 1) % size] & 0x7fffffff);
    state[place] = state[(place + 397) % size] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    let bits = state[place];
    place = (place + 1) % size;
    bits ^= bits >>> 11;
    bits ^= (bits << 7) & 0x9d2c5680;
    bits ^= (bits << 15) & 0xefc60000;
    return (bits ^ (bits >>> 18)) >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}
