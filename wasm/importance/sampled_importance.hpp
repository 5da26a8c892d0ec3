#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "basics/progress.hpp"
#include "importance/part_scores.hpp"
#include "network/problem.hpp"

namespace layercut {

struct EstimatedImportance {
  ByPart<Measured> parts;
  // Why no values are given, where the trials could not tell even the largest from 0.
  std::optional<std::string> withheld = std::nullopt;
};

// Birnbaum importance: the chance that the others' states leave the outcome to this arc, node or risk. That
// of a risk's member is of its own failure. Part of the effort looks for such parts in ordinary states, and
// part in states with one outcome only; each part takes the estimate with the smaller error. `seconds` is a
// budget of effort, so the result follows from the arguments alone.
EstimatedImportance estimate_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                        const Progress& progress = {});

}  // namespace layercut
