// Typed in web/engine/calls/search.ts.

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>

#include "bindings/expose.hpp"
#include "capacity/cut_capacity.hpp"
#include "search/plsa.hpp"
#include "verdicts/judge.hpp"

namespace layercut::bindings {
namespace {

val inspect(const val& args) {
  const Problem problem = to_problem(args[0]);
  const Layers layers = find_layers(problem);
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  const auto best = select_super_cut(problem, cuts);
  const auto cut_to_js = [](const Cut& cut) {
    return object({{"arcs", cut.arcs}, {"allFail", cut.probability.fails}});
  };
  return object({{"layers", layers.layers},
                 {"connected", layers.connected},
                 {"layerCuts", to_js(cuts, cut_to_js)},
                 {"superCut", best ? static_cast<int>(*best) : -1}});
}

val chances_to_js(const std::vector<GivenPart>& parts, std::optional<double> hours) {
  return to_js(parts, [&](const GivenPart& part) {
    const std::optional<Probability> probability = part.probability(hours);
    return probability ? probability->works : std::numeric_limits<double>::quiet_NaN();
  });
}

val arc_probabilities(const val& args) { return chances_to_js(to_arcs(args[0]), to_hours(args[0])); }

val node_probabilities(const val& args) { return chances_to_js(to_nodes(args[0]), to_hours(args[0])); }

// One network at a time is kept for the verdicts of a caller's own states, which leaves JavaScript nothing to
// free.
struct Held {
  explicit Held(Problem shape) : problem(std::move(shape)), judge(judge_of(problem)) {
    state_counts(problem);
  }

  Problem problem;
  Judge judge;
};
std::unique_ptr<Held> held;

val hold(const val& args) {
  held = std::make_unique<Held>(to_shape(args[0]));
  return val::undefined();
}

val held_works(const val& args) {
  if (!held) throw Refusal("No network is held.");
  const auto states = to_vector<std::uint8_t>(args[0]);
  ByPart<std::uint8_t> up(held->problem.network().parts());
  if (states.size() != up.all().size())
    throw Refusal("Give one state for each arc, and then one for each node.");
  std::copy(states.begin(), states.end(), up.begin());
  const auto capacities = args[1].isUndefined() ? std::vector<double>() : to_vector<double>(args[1]);
  return val(held->judge(state_vector(held->problem, up, {capacities.data(), capacities.size()})));
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<inspect>("inspect");
  expose<hold>("holdNetwork");
  expose<held_works>("heldNetworkWorks");
  expose<arc_probabilities>("arcProbabilities");
  expose<node_probabilities>("nodeProbabilities");
}

}  // namespace layercut::bindings
