#pragma once

#include <algorithm>
#include <cstdint>

namespace layercut {

// How a run is cut up. Batches double from `first` to `largest` trials (both powers of two), so that a
// convergence plot has early points. The last batch takes the remainder, so that none is tiny. A run that is
// stopped at the end of a batch is therefore the very run of that many trials.
struct Batches {
  std::uint64_t first;
  std::uint64_t largest;

  [[nodiscard]] std::uint64_t end_of_batch(std::uint64_t begin, std::uint64_t total) const {
    const std::uint64_t end = begin + std::clamp(begin, first, largest);
    return end + first > total ? total : end;
  }
};

}  // namespace layercut
