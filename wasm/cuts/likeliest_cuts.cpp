#include "cuts/likeliest_cuts.hpp"

#include "cuts/independent_cuts.hpp"
#include "cuts/shared_cuts.hpp"

namespace layercut {
namespace {

// Edges looked at: about half a second, and as much again once it hurries.
constexpr std::uint64_t kEffort = 60'000'000;

}  // namespace

std::vector<MinimalCut> likeliest_cuts(const Problem& problem, std::size_t count) {
  if (count == 0) return {};
  Shortlist list(problem.network(), count);
  if (problem.network().risks().empty()) {
    search_independent_cuts(problem, kEffort, list);
  } else {
    search_shared_cuts(problem, 2 * kEffort, list);
  }
  return list.likeliest();
}

}  // namespace layercut
