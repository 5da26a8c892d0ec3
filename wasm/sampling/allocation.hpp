#pragma once

#include <cstdint>
#include <vector>

#include "sampling/sampling_plan.hpp"

namespace layercut {

// Table 6: each share of `trials` is rounded up, and the excess is taken, a trial at a time, from whichever
// supervector has most. There must be a trial for each supervector with Pr(X) > 0. All are returned.
std::vector<Stratum> allocate_rounding_up(const std::vector<double>& superfamily, std::uint64_t trials);

// Shares trials among the supervectors of a cut that are not zero, by splitting them arc by arc and rounding
// each split at random. Every count's expectation is its share, and whole shares are met exactly, however the
// run is cut into batches. Past the `listed` arcs only trials in which nothing works yet are split further,
// so the cost does not grow with 2^b.
Allocation allocate_at_random(std::vector<Probability> cut, std::uint32_t listed);

// The same for any list of supervectors, in proportion to `probabilities`. Splits go by the binary digits of
// the id, from the lowest.
Allocation allocate_at_random(const std::vector<double>& probabilities);

// Table 6 in every batch.
Allocation allocate_each_batch(std::vector<double> shares);

}  // namespace layercut
