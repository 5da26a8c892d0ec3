#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "cuts/cut_walk.hpp"
#include "edges/edge_risks.hpp"
#include "rare/annealing/mover.hpp"
#include "rare/live_state.hpp"
#include "rare/trials.hpp"

namespace layercut {

// Switches that bring an outcome about by themselves.
struct Seed {
  std::vector<SwitchId> switches;
  // -ln of the chance that they do, where it takes only some of them.
  std::optional<double> cost = std::nullopt;
};

// All that the trials need to know of a question. The system is a row of independent switches, each working
// or failed, and mending one never brings it down. The first switches are the graph's edges. An edge with
// several capacities has one more for each step up, which counts only while those below it work. The
// last switches are the risks, each of which holds its edges down while it has failed.
//
// A failed state has exactly one witness: the minimal cut nearest the source among those that carry least.
class Model {
 public:
  virtual ~Model() = default;

  [[nodiscard]] virtual const std::vector<Probability>& switches() const = 0;
  [[nodiscard]] virtual const EdgeRisks& risks() const = 0;
  // Those that bear on these edges.
  [[nodiscard]] virtual std::vector<SwitchId> switches_of(std::span<const EdgeId> edges) const = 0;
  // A cut brings the system down with at most e^allowance() times the chance that it fails whole in this
  // graph. Where edges share risks that is only a guess: here each fails as often as it does, but alone.
  [[nodiscard]] virtual const PresentEdges& edges() const = 0;
  [[nodiscard]] virtual double allowance() const = 0;

  // Ordinary states, on the condition that none of some disjoint cuts brings the system down. The outcome's
  // chance is `known` and what the trials measure. No score exceeds 1.
  struct Conditioned {
    double known;
    std::unique_ptr<Trials> trials;
  };
  virtual Conditioned conditioned(Outcome outcome) = 0;
  // Trials that measure the reliability with scores of at most 1, where the question has any; else null.
  virtual std::unique_ptr<Trials> walks(std::uint64_t effort) = 0;

  // -ln of the chance that the cut brings the system down, less any states of which it is plainly not the
  // witness. Nothing if its risks overlap in too many ways to tell.
  virtual std::optional<double> surprise_of(const EdgeCut& cut) = 0;
  // Draws one of those states, after their surprise was found to be finite. Returns `weight` if the cut is
  // that state's witness, else 0.
  virtual double score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener) = 0;

  // Cuts that are quick to find, and that lie all along the way from the source to the sinks.
  [[nodiscard]] virtual const std::vector<std::vector<EdgeId>>& obvious_cuts() const = 0;

  // It leaves the risks as they are.
  virtual std::unique_ptr<Mover> mover(Outcome outcome) = 0;
  [[nodiscard]] virtual std::unique_ptr<LiveState> live_state() const = 0;
  // How many edges its searches would look at in a round, besides a few passes over the switches. A rough
  // guess.
  virtual std::uint64_t searching_of_a_round(Outcome /*outcome*/) { return 0; }
  // Likely sets of edges, each of which is enough for the system to work.
  virtual std::vector<std::vector<EdgeId>> ways(std::uint64_t effort) = 0;
  // The switches of those, or of the obvious cuts.
  std::vector<Seed> seeds(Outcome outcome, std::uint64_t effort) {
    std::vector<Seed> found;
    for (const auto& each : outcome == Outcome::kFails ? obvious_cuts() : ways(effort))
      found.push_back({switches_of(each)});
    return found;
  }

  // The edges whose state alone decides the outcome, held ones too. The list lasts until the next call. Adds
  // to `spent`.
  virtual const std::vector<EdgeId>& pivots(const EdgeStates& states, std::uint64_t& spent) = 0;

  // Edges looked at so far by `surprise_of` and `score`.
  [[nodiscard]] virtual std::uint64_t spent() const = 0;
};

// The answer must not be foregone. Finding the disjoint cuts looks at about `effort` edges. The model must
// outlive what it makes.
std::unique_ptr<Model> make_connectivity_model(const Problem& problem, std::uint64_t effort);
std::unique_ptr<Model> make_demand_model(const Problem& problem, std::uint64_t effort);

inline std::unique_ptr<Model> make_model(const Problem& problem, std::uint64_t effort) {
  return problem.match(when<Connection>(&make_connectivity_model), when<Demand>(&make_demand_model))(problem,
                                                                                                     effort);
}

}  // namespace layercut
