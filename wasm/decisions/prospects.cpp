#include "decisions/prospects.hpp"

#include <algorithm>
#include <vector>

namespace layercut {
namespace {

// A greater growth bounds nothing, and may overflow.
constexpr double kMostGrowth = 1e9;

}  // namespace

Prospects::Prospects(const Problem& problem, std::span<const Part> doubled, std::span<const Part> candidates,
                     Route route, double presence)
    : given_(problem.network().parts()),
      twins_(problem.network().arc_count(), kNoPart),
      problem_(with_doubled(problem, doubled, route)) {
  const std::vector<ArcId> apart = running_apart(problem.network(), candidates, route);
  ArcId twin = problem_.network().arc_count();
  for (const ArcId arc : apart) twins_[arc] = Parts::arc(twin++);
  if (!apart.empty()) problem_ = with_twins_apart(problem_, apart, presence);
}

Prospect Prospects::of(Part part, const ByPart<double>& importance) const {
  const Network& network = problem_.network();
  const Parts parts = network.parts();
  const Part here = given_.match(
      part, &Parts::arc, [&](NodeId node) { return parts.node(node); },
      [&](RiskId risk) { return parts.risk(risk); });
  const Probability own = network.probability(here);
  const double shared = own.works * own.fails * importance[here];
  Prospect prospect{shared, shared, 1 + own.fails};
  const auto arc = given_.as_arc(part);
  if (!arc || twins_[*arc] == kNoPart) return prospect;

  // Such a twin does no less than one that shares, whatever samples say.
  prospect.gain = std::max(shared, own.works * importance[twins_[*arc]]);
  // Nor does it do more than that one would with all the arc's risks done away with.
  for (const RiskId id : network.risks_of(here)) {
    const Probability risk = network.risks()[id].probability;
    if (prospect.growth > kMostGrowth * risk.works) return {prospect.gain, 1, 1};
    prospect.most = risk.fails * importance.risks()[id] + prospect.most / risk.works;
    prospect.growth /= risk.works;
  }
  return prospect;
}

ByPart<double> Prospects::gains(std::span<const Part> candidates, const ByPart<double>& importance) const {
  ByPart<double> all(given_);
  for (const Part part : candidates) all[part] = of(part, importance).gain;
  return all;
}

}  // namespace layercut
