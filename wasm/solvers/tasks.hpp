#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "estimators/estimator.hpp"

namespace layercut {

// Where the next tasks of a run of `total` trials end, the first starting at `begin`. A task is whole
// batches, and early ones are short, so that the first answers come soon.
inline std::vector<std::uint64_t> next_tasks(const Estimator& estimator, std::uint64_t begin,
                                             std::uint64_t total) {
  // Longer tasks cost fewer messages, and overrun a time limit by more.
  constexpr double kTaskSeconds = 0.02;
  constexpr std::size_t kMostTasks = 256;
  const Batches batches = estimator.batches();
  const auto most = static_cast<std::uint64_t>(estimator.nominal_rate() * kTaskSeconds);
  std::vector<std::uint64_t> ends;
  for (std::uint64_t end = begin; end < total && ends.size() < kMostTasks; ends.push_back(end)) {
    const std::uint64_t goal = std::min(total, end + std::min(end / 2, most));
    do end = batches.end_of_batch(end, total);
    while (end < goal);
  }
  return ends;
}

}  // namespace layercut
