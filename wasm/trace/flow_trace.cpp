#include "trace/flow_trace.hpp"

#include <cmath>
#include <map>
#include <string>

#include "basics/refusal.hpp"
#include "capacity/maximum_flow.hpp"
#include "search/bat.hpp"
#include "verdicts/judge.hpp"

namespace layercut {
namespace {

class FlowWalk {
 public:
  explicit FlowWalk(const Problem& problem)
      : network_(problem.network()),
        whole_(problem, WholeCapacities::Range::kFull),
        flow_(problem),
        counts_(state_counts(problem)),
        state_(network_.parts(), 1) {
    for (const Part part : coordinates(network_)) states_.push_back(problem.states(part));
    check_measurable();
    here_.x.resize(counts_.size());
    judge();
  }

  [[nodiscard]] const FlowVector& here() const { return here_; }

  [[nodiscard]] FlowVector with_flows() const {
    FlowVector vector = here_;
    if (units_ == whole_.most()) return vector;
    for (ArcId arc = 0; arc < network_.arc_count(); ++arc) {
      const Units units = flow_.flow(arc);
      vector.flows.push_back(units < 0 ? -whole_.amount(-units) : whole_.amount(units));
    }
    vector.minimum_cut = flow_.minimum_cut();
    return vector;
  }

  bool advance() {
    here_.raised = bat_step(here_.x, counts_);
    if (here_.raised) judge();
    return here_.raised.has_value();
  }

 private:
  // Whole units keep 15 digits of the largest flow, which may leave too few for the smallest capacity.
  void check_measurable() const {
    for (ArcId arc = 0; arc < network_.arc_count(); ++arc) {
      const std::vector<CapacityState>& states = states_[arc];
      for (std::size_t state = 0; state < states.size(); ++state) {
        const double given = states[state].capacity;
        if (std::isinf(given) || std::abs(whole_.amount(whole_.of(arc)[state]) - given) <= 1e-11 * given)
          continue;
        throw Refusal("A capacity of arc " + std::to_string(arc + 1) +
                      " is too small beside the largest for every flow to be shown exactly.");
      }
    }
  }

  void judge() {
    here_.probability = 1;
    for (std::size_t i = 0; i < here_.x.size(); ++i) here_.probability *= states_[i][here_.x[i]].probability;
    set_state(network_, whole_, here_.x, state_);
    units_ = flow_.solve(state_, whole_.most());
    here_.maximum = whole_.amount(units_);
    here_.meets = units_ >= whole_.demand();
    if (here_.meets) here_.sum += here_.probability;
  }

  const Network& network_;
  WholeCapacities whole_;
  MaximumFlow flow_;
  std::vector<std::vector<CapacityState>> states_;
  std::vector<std::uint32_t> counts_;
  FlowState state_;
  FlowVector here_;
  Units units_ = 0;
};

void check_demand(const Problem& problem) {
  problem.match(when<Connection>([] { throw Refusal("This network has no demand for a flow to meet."); }),
                when<Demand>([] {}));
}

}  // namespace

FlowTrace trace_flow(const Problem& problem, std::size_t most) {
  check_demand(problem);
  const Network& network = problem.network();
  FlowTrace trace{{}, 1, std::nullopt, {}};
  for (const Part part : coordinates(network)) {
    trace.states.push_back(problem.states(part));
    trace.count *= trace.states.back().size();
    if (trace.count > most)
      throw Refusal("It has more than " + std::to_string(most) + " state vectors, too many to list.");
  }
  std::map<double, FlowLevel> levels;
  FlowWalk walk(problem);
  for (std::size_t index = 0; index < trace.count; ++index, walk.advance()) {
    const FlowVector& vector = walk.here();
    if (vector.meets && !trace.first_to_meet) trace.first_to_meet = index;
    FlowLevel& level = levels[vector.maximum];
    level = {vector.maximum, level.exactly + vector.probability, 0, vector.meets};
  }
  for (const auto& entry : levels) trace.levels.push_back(entry.second);
  double above = 0;
  for (std::size_t i = trace.levels.size(); i-- > 0;)
    trace.levels[i].at_least = above += trace.levels[i].exactly;
  return trace;
}

std::vector<FlowVector> trace_flow_vectors(const Problem& problem, std::size_t begin, std::size_t end) {
  check_demand(problem);
  std::vector<FlowVector> vectors;
  FlowWalk walk(problem);
  for (std::size_t index = 0; index < end; ++index) {
    if (index >= begin) vectors.push_back(walk.with_flows());
    if (!walk.advance()) break;
  }
  return vectors;
}

}  // namespace layercut
