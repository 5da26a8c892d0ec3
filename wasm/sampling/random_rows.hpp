#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "sampling/lanes.hpp"
#include "sampling/random.hpp"

namespace layercut {

// Rows of random bits, by Thaddée Tyl's SHISHUA algorithm, which needs half the operations a word
// that SFC64 does. Its state is four rings of 256 bits.
class RandomRows {
 public:
  RandomRows() = default;
  explicit RandomRows(Random& seeder) {
    for (Ring& ring : rings_) {
      for (Word& word : ring) word = Word{seeder.bits(), seeder.bits()};
    }
  }

  // A row is a half from each pair of rings, and a half that crosses the pairs. They take turns, since both
  // at once would not fit the registers.
  void fill(std::span<Lanes> rows) {
    turn<0>(rows);
    counter_ = turn<1>(rows);
  }

 private:
  using Ring = std::array<Word, 2>;

  // Returns where the counter has got to.
  template <std::size_t kPair>
  [[gnu::noinline]] Ring turn(std::span<Lanes> rows) {
    Ring first = rings_[2 * kPair];
    Ring second = rings_[2 * kPair + 1];
    Ring counter = counter_;
    const Ring step = step_;
#pragma GCC unroll 1
    for (Lanes& row : rows) {
      second = {second[0] + counter[0], second[1] + counter[1]};
      counter = {counter[0] + step[0], counter[1] + step[1]};
      const Ring first_turned{spliced<1>(first[1], first[0]), spliced<1>(first[0], first[1])};
      const Ring second_turned{spliced<3>(second[0], second[1]), spliced<3>(second[1], second[0])};
      for (std::size_t i = 0; i < 2; ++i) {
        const Word halved = first[i] >> 1;
        first[i] = first_turned[i] + halved;
        second[i] = second_turned[i] + (second[i] >> 3);
        row.words[2 * kPair + i] = halved ^ second_turned[i];
        row.words[4 + i] = kPair == 0 ? first[i] : row.words[4 + i] ^ second[i];
        row.words[6 + i] = kPair == 0 ? second[i] : row.words[6 + i] ^ first[i];
      }
    }
    rings_[2 * kPair] = first;
    rings_[2 * kPair + 1] = second;
    return counter;
  }

  // Four 32-bit quarters of `low` and then `high`, from the one at kFrom.
  template <int kFrom>
  static Word spliced(Word low, Word high) {
    using Quarters = std::uint32_t __attribute__((vector_size(16)));
    return reinterpret_cast<Word>(__builtin_shufflevector(reinterpret_cast<Quarters>(low),
                                                          reinterpret_cast<Quarters>(high), kFrom, kFrom + 1,
                                                          kFrom + 2, kFrom + 3));
  }

  std::array<Ring, 4> rings_{};
  Ring counter_{};
  // Not a constant, which V8 would build afresh at each use.
  Ring step_{Word{7, 5}, Word{3, 1}};
};

}  // namespace layercut
