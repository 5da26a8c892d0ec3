#include "exact/tree/tree_plan.hpp"

#include <algorithm>

#include "exact/state_counts.hpp"

namespace layercut::tree {
namespace {

// Each failing node that both sides heed divides the pairs by about 2 to this power.
constexpr double kAgreementBits = 0.7;

double subsets(std::uint32_t nodes) { return static_cast<double>(std::uint64_t{1} << std::min(nodes, 60U)); }

}  // namespace

double Overlap::pairs(double a, double b) const {
  return heeded == 0 ? a * b : std::max({a, b, a * b / states_of_size(kAgreementBits * heeded)});
}

TableCosts::TableCosts(const Problem& block)
    : flow_(block.is_flow()), directed_(has_one_way_arcs(block.network())) {}

double TableCosts::seconds_per_pair(std::uint32_t nodes) const {
  if (flow_) return (30 + 2.5 * subsets(nodes)) * 1e-9;
  return (directed_ ? 40 + 9.0 * nodes : 25 + 2.5 * nodes) * 1e-9;
}

double TableCosts::seconds_per_state(double states) const {
  // Large tables miss the cache.
  const double misses = 100 * std::min(1.0, states / 1e6);
  return ((flow_ || directed_ ? 50 : 35) + misses) * 1e-9;
}

double TableCosts::bytes_per_state(std::uint32_t border) const {
  const double key = flow_ ? 16 + subsets(border) / 2 : directed_ ? 16 + 2.0 * border : 16;
  // Lists that grow by doubling are half as large again as their contents, and so are the hash buckets.
  return 1.5 * (key + 12) + 24;
}

double TableCosts::bytes_unpacked(std::uint32_t border) const { return flow_ ? 8 * subsets(border) : 0; }

}  // namespace layercut::tree
