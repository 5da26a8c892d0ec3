// Typed in web/engine/calls/search.ts.

#include <cmath>
#include <memory>

#include "bindings/expose.hpp"
#include "capacity/cut_capacity.hpp"
#include "search/plsa.hpp"
#include "verdicts/judge.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(Layers, layers, connected);

namespace {

val inspect(const Problem& problem) {
  const std::vector<Cut> cuts = find_layer_cuts(problem);
  const auto best = select_super_cut(problem, cuts);
  const auto cut_to_js = [](const Cut& cut) {
    return object({{"arcs", cut.arcs}, {"allFail", cut.probability.fails}});
  };
  return object({{"layerCuts", to_js(cuts, cut_to_js)}, {"superCut", best ? static_cast<int>(*best) : -1}},
                to_js(find_layers(problem)));
}

template <auto kParts>
val chances(const val& packed) {
  return to_js(kParts(packed), [hours = to_hours(packed)](const GivenPart& part) {
    return part.probability(hours).value_or(Probability{NAN, NAN}).works;
  });
}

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

val hold(const val& packed) {
  held = std::make_unique<Held>(to_shape(packed));
  return val::undefined();
}

bool held_works(const std::vector<std::uint8_t>& up, const std::vector<double>& capacities) {
  if (!held) throw Refusal("No network is held.");
  return held->judge(state_vector(held->problem, to_column(up, held->problem), capacities));
}

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<inspect>("inspect");
  expose<chances<to_arcs>>("arcProbabilities");
  expose<chances<to_nodes>>("nodeProbabilities");
  expose<chances<to_risks>>("riskProbabilities");
  expose<hold>("holdNetwork");
  expose<held_works>("heldNetworkWorks");
}

}  // namespace layercut::bindings
