#pragma once

#include <algorithm>
#include <cstdint>

namespace layercut {

// How a run is cut up. Blocks double from `first` to `largest` trials (both powers of two), so that a
// convergence plot has early points. The last block takes the remainder, so that none is tiny. A run that is
// stopped at the end of a block is therefore the very run of that many trials.
struct Blocks {
  std::uint64_t first;
  std::uint64_t largest;

  [[nodiscard]] std::uint64_t end_of_block(std::uint64_t begin, std::uint64_t total) const {
    const std::uint64_t end = begin + std::clamp(begin, first, largest);
    return end + first > total ? total : end;
  }
};

}  // namespace layercut
