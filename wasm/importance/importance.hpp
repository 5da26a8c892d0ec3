#pragma once

#include <cstdint>

#include "importance/sampled_importance.hpp"

namespace layercut {

// What is known of the answer that the importances go with.
enum class AnswerIs : std::uint8_t {
  kExact,
  kInexact,
  // Its samples may have missed some ways to the outcome, and so would those of the importances.
  kInDoubt,
};

struct FoundImportance {
  EstimatedImportance values;
  bool exact = false;
  // R, where the importances are exact and the answer was not: they deserve exact shares.
  std::optional<Probability> value = std::nullopt;
};

// Exact where that fits `seconds` of effort. Otherwise estimated in half as many, or withheld.
FoundImportance find_importance(const Problem& problem, AnswerIs answer, std::uint64_t seed, double seconds,
                                const Progress& progress = {});

}  // namespace layercut
