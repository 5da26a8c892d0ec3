#include "decisions/node_reach.hpp"

#include <algorithm>
#include <numeric>

#include "basics/refusal.hpp"
#include "estimators/mcs.hpp"
#include "estimators/plan_tally.hpp"
#include "network/risks.hpp"
#include "sampling/kernel.hpp"

namespace layercut {
namespace {

// Reaching every node, and counting at each, takes this many times as long as a pass for two terminals.
constexpr double kPassCost = 3;
// An error below 1 in 20,000 would change no picture.
constexpr double kMostPasses = 1e5;
constexpr std::uint64_t kReports = 50;

}  // namespace

NodeReach estimate_reach(const Problem& problem, double seconds, std::uint64_t seed,
                         const Progress& progress) {
  if (!(seconds > 0)) throw Refusal("The time must be above 0.");
  const Network& network = problem.network();
  std::vector<NodeId> every(network.node_count());
  std::iota(every.begin(), every.end(), 0);
  Kernel kernel({network, {problem.terminals().sources, every}, Connection{}}, {});
  const auto passes = static_cast<std::uint64_t>(
      std::clamp(seconds * kernel.nominal_rate() / kPassCost / kLanes, 1.0, kMostPasses));

  std::vector<double> misses(every.size());
  kernel.start_stream(derive(seed, 0));
  for (std::uint64_t pass = 0; pass < passes; ++pass) {
    kernel.draw();
    kernel.failures(Lanes::all());
    for (const NodeId node : every) misses[node] += kLanes - kernel.reached(node).count();
    if (progress && pass % (passes / kReports + 1) == 0)
      progress(static_cast<double>(pass) / static_cast<double>(passes));
  }
  NodeReach reach{{}, passes * kLanes};
  const SamplingPlan plan = crude_plan();
  for (const double missed : misses)
    reach.nodes.emplace_back(estimate_from(plan, {static_cast<double>(reach.samples), missed}))
        .warnings.clear();

  for (const bool best : {true, false}) {
    kernel.draw_extreme(best);
    kernel.failures(Lanes::range(0, 1));
    for (const NodeId node : every) {
      if (kernel.reached(node).has(0) != best)
        reach.nodes[node] = certain_estimate(Probability::of(best ? 0 : 1));
    }
  }
  for (const NodeId source : problem.terminals().sources)
    reach.nodes[source] = certain_estimate(with_its_risks(network, network.parts().node(source)));
  return reach;
}

}  // namespace layercut
