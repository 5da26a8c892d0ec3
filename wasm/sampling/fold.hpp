#pragma once

#include <cstddef>

#include "sampling/lanes.hpp"

namespace layercut {

// A quarter of a row, which a scan reads that much sooner.
using Folded = LaneRow<2>;

// Lays the words of a row over one another, so that a few chosen lanes of it fit a Folded. Each keeps its bit
// within a word, or failing that takes the bit 64 away. One that finds all three places taken is left out.
class Fold {
 public:
  explicit Fold(Lanes chosen)
      : first_(take(chosen, kAllLanes)),
        second_(take(chosen, kAllLanes)),
        third_(take(chosen, ~swapped(second_.merged()))) {}

  [[nodiscard]] Folded folded(const Lanes& row) const {
    return {{(row & first_).merged(), (row & second_).merged() | swapped((row & third_).merged())}};
  }

  [[nodiscard]] Lanes unfolded(const Folded& row) const {
    return Lanes::from([&](std::size_t i) {
      return (first_.words[i] & row.words[0]) | (second_.words[i] & row.words[1]) |
             (third_.words[i] & swapped(row.words[1]));
    });
  }

 private:
  static Word swapped(Word word) { return Word{word[1], word[0]}; }

  // At each free bit, the first lane that is left.
  static Lanes take(Lanes& left, Word free) {
    Lanes taken = Lanes::none();
    for (std::size_t i = 0; i < kWords; ++i) {
      taken.words[i] = left.words[i] & free;
      free &= ~taken.words[i];
    }
    left = left - taken;
    return taken;
  }

  Lanes first_;
  Lanes second_;
  Lanes third_;
};

}  // namespace layercut
