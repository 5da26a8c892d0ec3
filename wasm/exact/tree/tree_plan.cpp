#include "exact/tree/tree_plan.hpp"

#include <algorithm>

#include "basics/timings.hpp"
#include "exact/state_counts.hpp"

namespace layercut::tree {
namespace {

// Each failing node that both sides heed divides the pairs by about 2 to this power.
constexpr double kAgreementBits = 0.7;

double subsets(std::uint32_t nodes) { return static_cast<double>(std::uint64_t{1} << std::min(nodes, 60U)); }

}  // namespace

double Overlap::pairs(double a, double b) const {
  if (heeded + shared_risks == 0) return a * b;
  return std::max({a, b, a * b / states_of_size(kAgreementBits * heeded + shared_risks)});
}

StateKind state_kind(const Problem& block) {
  return block.match(
      when<Connection>(has_one_way_arcs(block.network()) ? StateKind::kPaths : StateKind::kGroups),
      when<Demand>(StateKind::kCuts));
}

TableCosts::TableCosts(const Problem& block) : kind_(state_kind(block)) {}

double TableCosts::seconds_per_pair(std::uint32_t nodes) const {
  if (kind_ == StateKind::kCuts) return timing::cut_pair(subsets(nodes));
  return kind_ == StateKind::kPaths ? timing::path_pair(nodes) : timing::group_pair(nodes);
}

double TableCosts::seconds_per_state(double states) const {
  return timing::table_state(states, kind_ == StateKind::kGroups);
}

double TableCosts::bytes_per_state(std::uint32_t border) const {
  const double key = kind_ == StateKind::kCuts    ? 16 + subsets(border) / 2
                     : kind_ == StateKind::kPaths ? 16 + 2.0 * border
                                                  : 16;
  // Lists that grow by doubling are half as large again as their contents, and so are the hash buckets.
  return 1.5 * (key + 12) + 24;
}

double TableCosts::bytes_unpacked(std::uint32_t border) const {
  return kind_ == StateKind::kCuts ? 8 * subsets(border) : 0;
}

}  // namespace layercut::tree
