#include "decisions/cut_gains.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "cuts/damage.hpp"
#include "cuts/likeliest_cuts.hpp"
#include "decisions/prospects.hpp"

namespace layercut {
namespace {

// More cuts tell more parts apart, and take longer to list.
constexpr std::size_t kCutsConsulted = 100;
// Edges looked at to try the twins on one cut. The likeliest may take this much, the nth an nth of it.
constexpr std::uint64_t kMendingEffort = 20'000'000;

// For each part, the chances that the rest of a cut has failed, summed over the cuts that hold it.
ByPart<double> importance_from(const Network& network, const std::vector<MinimalCut>& cuts) {
  ByPart<double> importance(network.parts());
  for (const MinimalCut& cut : cuts) {
    for (const Part part : cut.parts) importance[part] += cut.all_fail / network.probability(part).fails;
  }
  return importance;
}

// A twin that runs apart may also mend a cut in which a risk has taken its arc out.
void add_escapes(const Problem& problem, const std::vector<MinimalCut>& cuts, const std::vector<ArcId>& apart,
                 ByPart<double>& gains) {
  Damage damage(problem);
  std::uint64_t rank = 0;
  for (const MinimalCut& cut : cuts) {
    for (const Part part : cut.parts) damage.fail(part);
    const std::uint64_t end = damage.spent() + kMendingEffort / ++rank;
    for (const ArcId arc : apart) {
      const double works = problem.network().arcs()[arc].probability.works;
      const bool struck = damage.is_out(Parts::arc(arc)) &&
                          !std::binary_search(cut.parts.begin(), cut.parts.end(), Parts::arc(arc));
      if (struck && damage.spent() < end && damage.works_with(arc)) gains.arc(arc) += works * cut.all_fail;
    }
    for (const Part part : cut.parts) damage.mend(part);
  }
}

}  // namespace

ByPart<double> gains_from_cuts(const Problem& problem, std::span<const Part> doubled,
                               std::span<const Part> candidates, Route route) {
  // With no twin in waiting, these are the gains of twins that share.
  const Prospects sharing(problem, doubled, {}, route, 0);
  const std::vector<MinimalCut> cuts = likeliest_cuts(sharing.problem(), kCutsConsulted);
  ByPart<double> gains = sharing.gains(candidates, importance_from(sharing.problem().network(), cuts));
  if (const std::vector<ArcId> apart = running_apart(problem.network(), candidates, route); !apart.empty())
    add_escapes(sharing.problem(), cuts, apart, gains);
  return gains;
}

}  // namespace layercut
