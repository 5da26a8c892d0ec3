#include "importance/sampled_importance.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "capacity/foregone.hpp"
#include "importance/flow_importance.hpp"
#include "importance/sliced_importance.hpp"
#include "max_flow/pivots.hpp"
#include "network/refusal.hpp"
#include "network/state_vector.hpp"
#include "rare/connectivity/lazy_state.hpp"
#include "rare/pilot.hpp"

namespace layercut {

namespace {

constexpr double kMostSeconds = 3600;
// Ordinary states are the only evidence for a part that never fails, and little use where an outcome is rare.
constexpr double kOrdinaryShare = 0.2;
// A budget of this many seconds affords a pilot of full effort.
constexpr double kFullPilotSeconds = 2;
constexpr std::uint64_t kTrialWork = 12;
// States cost about this many times less kLanes at a time than singly.
constexpr double kSlicingGain = 50;
// The members of a population share their descent, so one unseen family weighs as this many members do.
constexpr double kFamilySize = 3;
// The largest importance must be this many errors above 0, or a ranking would be noise.
constexpr double kLeastErrors = 3;
// Ordinary states, whose scores have a bound, overrule the others where they are this many errors apart.
constexpr double kErrorsApart = 4;

// No trial draws so small a chance.
constexpr double kNeverDrawn = 1e-300;

// The same problem with a coordinate for every node, so that the coordinates are the parts.
Problem with_every_node(const Problem& problem) {
  const Network& network = problem.network();
  std::vector<Probability> nodes = network.nodes();
  for (Probability& node : nodes) node.fails = std::max(node.fails, kNeverDrawn);
  return problem.with_network({std::move(nodes), network.arcs(), network.source(), network.sink()});
}

PartId part_at(const Network& network, std::size_t coordinate) {
  const PartId arcs = network.arc_count();
  return coordinate < arcs ? static_cast<PartId>(coordinate)
                           : arcs + network.failing_nodes()[coordinate - arcs];
}

// Repeats `trial` until `work()` has grown by `effort`.
template <class Trial, class Work>
void repeat(Trial trial, Work work, double effort, PartScores& scores) {
  const std::uint64_t start = work();
  do {
    trial();
    scores.end_trial();
  } while (static_cast<double>(work() - start + scores.trials() * kTrialWork) < effort);
}

std::vector<Measured> in_ordinary_states(const Problem& problem, std::uint64_t seed, double effort) {
  if (problem.is_flow()) return sample_flow_importance(problem, seed, static_cast<std::uint64_t>(effort));
  Random random(seed);
  const FlowGraph graph(problem, FlowGraph::DeadArcs::kKeep);
  const PresentEdges edges(graph);
  const std::size_t coordinates = coordinate_count(problem.network());
  LazyState state(graph);
  EdgeStates states(graph.edge_count());
  Pivots pivots(edges);
  // The edges that feed several sources share one more coordinate.
  PartScores scores(coordinates + 1);
  const auto trial = [&] {
    state.redraw(random);
    for (const Link link : edges.all()) states[link.arc] = state.works(link.arc) ? 1 : 0;
    for (const EdgeId edge : pivots.of(states)) scores.add(graph.coordinate(edge), 1);
  };
  repeat(
      trial, [&] { return pivots.work(); }, effort, scores);
  std::vector<Measured> result;
  for (std::size_t i = 0; i < coordinates; ++i) result.push_back(scores.mean(i, 1));
  return result;
}

// Adds one share's chance that a part decides the outcome while in the state that favours it. Returns the
// sums of the share's own scores.
Scores::Sums add_share(Trials& trials, Model& model, Random& random, double effort,
                       std::vector<Measured>& joint) {
  const PresentEdges& edges = model.edges();
  const FlowGraph& graph = edges.graph();
  PartScores scores(joint.size());
  Scores::Sums sums{};
  std::uint64_t pivots_work = 0;
  const StateListener listener = [&](double score, const EdgeStates& states) {
    for (const EdgeId edge : model.pivots(states, pivots_work)) scores.add(graph.coordinate(edge), score);
  };
  const auto trial = [&] {
    const double score = trials.draw(random, listener);
    Scores::add(score, trials.deciding_cost(), sums.data());
  };
  repeat(
      trial, [&] { return trials.work() + pivots_work; }, effort, scores);

  std::vector<double> unseen(joint.size());
  const double family = trials.samples() > 1 ? kFamilySize : 1;
  for (const Link link : edges.all()) {
    double& each = unseen[graph.coordinate(link.arc)];
    each = std::max(each, family * trials.stake_of(link.arc));
  }
  for (std::size_t i = 0; i < joint.size(); ++i) {
    const auto [value, error] = scores.mean(i, unseen[i]);
    joint[i] = {joint[i].value + trials.scale() * value,
                std::hypot(joint[i].standard_error, trials.scale() * error)};
  }
  return sums;
}

// For each coordinate, the chance of the pilot's outcome with that part deciding it. The sources count as
// they do for the total, and what one opinion found beyond the rest is error. Empty if the total is only a
// lower limit.
std::vector<Measured> deciding_chances(const Problem& problem, const Pilot& pilot, Random& random,
                                       double effort) {
  const std::size_t coordinates = coordinate_count(problem.network());
  std::map<Source, std::vector<Measured>> by_source;
  Tally tally;
  double chances_tried = kNeverDrawn;
  for (const Share& share : pilot.shares()) chances_tried += share.tried.chance;
  for (const Share& share : pilot.shares()) {
    auto& joint = by_source.try_emplace(share.tried.source, coordinates + 1).first->second;
    // Trials that know their total at once still need time to tell the parts apart.
    const double time = (share.time + 2 * share.tried.chance / chances_tried) / 3;
    const Scores::Sums sums = add_share(*share.trials, pilot.model(), random, time * effort, joint);
    tally.insert(tally.end(), sums.begin(), sums.end());
  }
  const Verdict verdict = weigh(pilot.findings(tally));
  if (estimate_of(verdict, pilot.outcome(), pilot.bounds()).at_least) return {};
  std::vector<Measured> chances(coordinates);
  for (std::size_t i = 0; i < coordinates; ++i) {
    double beyond = 0;
    double pooled = 0;
    auto weight = verdict.weights.begin();
    for (const auto& [source, joint] : by_source) {
      chances[i] = {chances[i].value + *weight * joint[i].value,
                    std::hypot(chances[i].standard_error, *weight * joint[i].standard_error)};
      if (is_opinion(source)) {
        beyond = std::max(beyond, joint[i].value);
        pooled += *weight * joint[i].value;
      }
      ++weight;
    }
    chances[i].standard_error = std::hypot(chances[i].standard_error, beyond - pooled);
  }
  return chances;
}

// Conditioned trials meet every working state, but leave out the failures whose chance is known.
bool counting_is_better(const Pilot& pilot) {
  const Tried& first = pilot.shares().front().tried;
  return first.source == Source::kConditioned &&
         (pilot.outcome() == Outcome::kFails || first.scale * kSlicingGain > 1);
}

// From states with one outcome only: those that `rare` draws, or the failed ones among a great many ordinary
// states. Empty where there is neither.
std::vector<Measured> in_one_outcome(const Problem& problem, std::uint64_t seed, double seconds) {
  const Pilot pilot(problem, {std::min(1.0, seconds / kFullPilotSeconds), seconds}, CutList::Aim::kEveryCut);
  const double effort = seconds * kWorkPerSecond;
  const bool counts = counting_is_better(pilot);
  Random random(seed);
  std::vector<Measured> found;
  if (!counts) {
    found = deciding_chances(problem, pilot, random, effort);
  } else if (!problem.is_flow() && pilot.model().edges().graph().sinks().size() == 1) {
    found = sample_repairs(problem, seed, effort);
  }
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Probability own = coordinate_probability(problem.network(), i);
    const double favouring = own.of_state(!counts && pilot.outcome() == Outcome::kWorks);
    // A part that never works is in none of these states.
    const bool seen = favouring > 0 && own.works > 0;
    found[i] =
        seen ? Measured{found[i].value / favouring, found[i].standard_error / favouring} : Measured{0, 1};
  }
  return found;
}

std::vector<Measured> sample_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                        const Progress& progress) {
  std::vector<Measured> rare;
  if (!foregone(problem)) rare = in_one_outcome(problem, derive(seed, 1), (1 - kOrdinaryShare) * seconds);
  if (progress) progress(rare.empty() ? kOrdinaryShare : 1 - kOrdinaryShare);
  std::vector<Measured> best = in_ordinary_states(
      with_every_node(problem), seed, (rare.empty() ? 1 : kOrdinaryShare) * seconds * kWorkPerSecond);
  for (std::size_t i = 0; i < rare.size(); ++i) {
    Measured& own = best[part_at(problem.network(), i)];
    const bool belied =
        own.value - rare[i].value > kErrorsApart * std::hypot(own.standard_error, rare[i].standard_error);
    if (rare[i].standard_error < own.standard_error && !belied) own = rare[i];
  }
  return best;
}

}  // namespace

EstimatedImportance estimate_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                        const Progress& progress) {
  if (!(seconds > 0 && seconds <= kMostSeconds))
    throw Refusal("The effort for importances must be above 0 and at most 3,600 seconds.");
  std::vector<Measured> all = sample_importance(problem, seed, seconds, progress);
  if (progress) progress(1);
  // A terminal that never fails always stands out, and says nothing of the parts that are ranked.
  const Network& network = problem.network();
  bool any_clear = false;
  for (std::size_t i = 0; i < coordinate_count(network); ++i) {
    const Measured each = all[part_at(network, i)];
    any_clear = any_clear || each.value > kLeastErrors * each.standard_error;
  }
  if (!any_clear) {
    return {
        {},
        {},
        "Importances are withheld: the network is too large to find them exactly in the time allowed, and "
        "sampling could not tell any of them from noise. More time may help."};
  }
  for (Measured& each : all) each = {std::min(each.value, 1.0), std::min(each.standard_error, 1.0)};
  const auto first_node = all.begin() + network.arc_count();
  return {{all.begin(), first_node}, {first_node, all.end()}};
}

}  // namespace layercut
