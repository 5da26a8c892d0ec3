#include "importance/importance.hpp"

#include <cstdint>

#include "importance/exact_importance.hpp"
#include "network/refusal.hpp"

namespace layercut {

FoundImportance find_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                const Progress& progress) {
  try {
    const Importance exact = exact_importance(problem, {seconds}, progress);
    FoundImportance found{{}, true};
    for (const double value : exact.arcs) found.values.arcs.push_back({value, 0});
    for (const double value : exact.nodes) found.values.nodes.push_back({value, 0});
    return found;
  } catch (const Refusal&) {
    return {estimate_importance(problem, seed, seconds / 2, progress)};
  }
}

}  // namespace layercut
