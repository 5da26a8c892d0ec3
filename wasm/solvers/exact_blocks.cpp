#include "solvers/exact_blocks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "exact/exact.hpp"

namespace layercut {

namespace {

// A block with no more arcs than this is solved sooner than it could be forecast.
constexpr std::uint32_t kTinyArcs = 24;
// Forecasts of blocks that turn out too dear may use this share of the time.
constexpr double kWasteShare = 0.2;
// A block is tried if this many times its forecast still fits, and given up when the time does run out.
constexpr double kForecastMargin = 1.3;

}  // namespace

SolvedBlocks solve_cheap_blocks(const std::vector<Problem>& blocks, double seconds, bool spare_largest) {
  std::vector<std::size_t> order(blocks.size());
  std::iota(order.begin(), order.end(), 0);
  const auto arcs_of = [&](std::size_t block) { return blocks[block].network().arc_count(); };
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return arcs_of(a) < arcs_of(b); });
  if (spare_largest && !order.empty()) order.pop_back();

  SolvedBlocks solved(blocks.size());
  double waste_left = kWasteShare * seconds;
  for (const std::size_t block : order) {
    const double least = timing::block_set_up(arcs_of(block));
    if (least > seconds || waste_left < 0) break;
    const bool tiny = blocks[block].match(when<Connection>(arcs_of(block) <= kTinyArcs), when<Demand>(false));
    const ExactCost cost = tiny ? ExactCost{} : predict_exact(blocks[block]);
    const double forecasting = least + std::min(cost.seconds, timing::kLongestForecast);
    seconds -= forecasting;
    if (!cost.feasible || kForecastMargin * cost.seconds > seconds) {
      waste_left -= forecasting;
      continue;
    }
    solved[block] =
        unless_over_budget([&] { return solve_exact(blocks[block], {std::max(seconds, least)}); });
    if (!solved[block]) break;
    seconds -= cost.seconds;
  }
  return solved;
}

}  // namespace layercut
