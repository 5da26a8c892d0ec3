#pragma once

// Which parts to double where nothing can be solved exactly. It goes in rounds: each ranks the parts of the
// network as it has become, and takes those with the most gain for their cost.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "decisions/difference.hpp"
#include "decisions/doubled.hpp"
#include "importance/importance.hpp"

namespace layercut {

struct Picked {
  // In order.
  std::vector<Part> parts = {};
  double cost = 0;
  std::uint32_t rounds = 0;
  // Why there are no importances to pick by. The likeliest cuts then do instead, in later rounds too.
  std::optional<std::string> withheld = std::nullopt;
  // The equal shares into which the time that is left should go, the first of them for this choice's answer.
  std::uint32_t shares = 1;
};

struct PickingSettings {
  std::uint64_t seed;
  // For a ranking.
  double seconds;
  // Under a deadline, for all the rounds to come and their answers. A ranking then takes its share of that.
  std::optional<double> left;
};

// One more round, or nothing when the rounds or the budget are spent. It adds no part where none would gain.
// `answer` is that of `before`. A part whose cost is infinite is left alone.
std::optional<Picked> pick_further(const Problem& problem, ByPart<double> costs, double budget, Picked before,
                                   AnswerIs answer, PickingSettings settings, Route route = Route::kSame);

// Picking trusts the samples. So where they may have missed something, a choice is advised only if the two
// ranges show its gain.
inline bool is_advised(const Compared& nothing_doubled, const Compared& choice) {
  return !(nothing_doubled.in_doubt || choice.in_doubt) ||
         difference_between(nothing_doubled, choice).verdict == Difference::Verdict::kBetter;
}

}  // namespace layercut
