#include "importance/sampled_importance.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "basics/refusal.hpp"
#include "basics/timings.hpp"
#include "edges/pivots.hpp"
#include "importance/flow_importance.hpp"
#include "importance/repairs.hpp"
#include "network/risks.hpp"
#include "network/state_vector.hpp"
#include "network/timeline.hpp"
#include "rare/connectivity/lazy_state.hpp"
#include "rare/pilot.hpp"
#include "rare/risks/risk_flipper.hpp"
#include "verdicts/foregone.hpp"

namespace layercut {

namespace {

constexpr double kMostSeconds = 3600;
// Ordinary states are the only evidence for a part that never fails, and little use where an outcome is rare.
constexpr double kOrdinaryShare = 0.2;
// A budget of this many seconds affords a pilot of full effort.
constexpr double kFullPilotSeconds = 2;
constexpr std::uint64_t kTrialEffort = 12;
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

// The same problem, in which every part can fail, and so has an edge of its own.
Problem with_every_node(const Problem& problem) {
  const Network& network = problem.network();
  return problem.with_network(with_parts(network, [&](Part part, Probability own) {
    return network.parts().as_arc(part) ? own : Probability{own.works, std::max(own.fails, kNeverDrawn)};
  }));
}

// Repeats `trial` until `spent()` has grown by `effort`.
template <class Trial, class Spent>
void repeat(Trial trial, Spent spent, double effort, PartScores& scores) {
  const std::uint64_t start = spent();
  do {
    trial();
    scores.end_trial();
  } while (static_cast<double>(spent() - start + scores.trials() * kTrialEffort) < effort);
}

// Finds the parts that alone decide the outcome of a state, given the edges that do. The edges and the risks
// must outlive it.
class DecidingParts {
 public:
  DecidingParts(const EdgeGraph& graph, const EdgeRisks& risks, const std::vector<Probability>& switches,
                std::unique_ptr<LiveState> live)
      : graph_(graph), risks_(risks), switches_(switches), flipper_(risks, std::move(live)) {}

  void score(const EdgeStates& states, const std::vector<EdgeId>& pivots, double score, Random& random,
             PartScores& scores) {
    for (const EdgeId edge : pivots) {
      if (!risks_.is_held(edge, states)) scores.add(graph_.part(edge), score);
    }
    if (risks_.empty()) return;
    states_ = states;
    const auto own = [&](EdgeId edge) { return random.bits() >= threshold_of(switches_[edge].fails); };
    for (const RiskId risk : flipper_.pivots(states_, own)) scores.add(scores.parts().risk(risk), score);
  }

  [[nodiscard]] std::uint64_t spent() const { return flipper_.spent(); }

 private:
  const EdgeGraph& graph_;
  const EdgeRisks& risks_;
  const std::vector<Probability>& switches_;
  RiskFlipper flipper_;
  EdgeStates states_;
};

ByPart<Measured> sample_pivots(const Problem& problem, std::uint64_t seed, double effort) {
  Random random(seed);
  const EdgeGraph graph(without_risks(problem), EdgeGraph::DeadArcs::kKeep);
  const EdgeRisks risks(problem.network(), graph);
  const std::vector<Probability> switches = risks.after(graph.probabilities());
  const PresentEdges edges(graph);
  const Parts parts = problem.network().parts();
  LazyState state(switches, risks);
  Pivots pivots(edges);
  DecidingParts deciding(graph, risks, switches, make_live_connection(edges));
  PartScores scores(parts);
  const auto trial = [&] {
    state.redraw(random);
    const EdgeStates states = state.whole(graph, [&](EdgeId edge) { return state.works(edge); });
    deciding.score(states, pivots.of(states), 1, random, scores);
  };
  repeat(
      trial, [&] { return pivots.spent() + deciding.spent(); }, effort, scores);
  return by_part(parts, [&](Part part) { return scores.mean(part, 1); });
}

ByPart<Measured> in_ordinary_states(const Problem& problem, std::uint64_t seed, double effort) {
  return problem.match(when<Connection>([&] { return sample_pivots(problem, seed, effort); }),
                       when<Demand>([&] {
                         return sample_flow_importance(problem, seed, static_cast<std::uint64_t>(effort));
                       }));
}

// Adds one share's chance that a part decides the outcome while in the state that favours it. Returns the
// sums of the share's own scores.
Scores::Sums add_share(Trials& trials, Model& model, Random& random, double effort, ByPart<Measured>& joint) {
  const PresentEdges& edges = model.edges();
  const EdgeGraph& graph = edges.graph();
  PartScores scores(joint.parts());
  Scores::Sums sums{};
  std::uint64_t pivots_effort = 0;
  const EdgeRisks& risks = model.risks();
  DecidingParts deciding(graph, risks, model.switches(), model.live_state());
  const StateListener listener = [&](double score, const EdgeStates& states) {
    deciding.score(states, model.pivots(states, pivots_effort), score, random, scores);
  };
  const auto trial = [&] {
    const double score = trials.draw(random, listener);
    Scores::add(score, trials.deciding_cost(), sums.data());
  };
  repeat(
      trial, [&] { return trials.spent() + pivots_effort + deciding.spent(); }, effort, scores);

  ByPart<double> unseen(joint.parts());
  const double family = trials.samples() > 1 ? kFamilySize : 1;
  for (const Link link : edges.all()) {
    const auto raise = [&](Part part) {
      unseen[part] = std::max(unseen[part], family * trials.stake_of(link.arc));
    };
    if (graph.part(link.arc) != kNoPart) raise(graph.part(link.arc));
    for (const RiskId risk : risks.of(link.arc)) raise(joint.parts().risk(risk));
  }
  for (const Part part : joint.parts()) {
    const auto [value, error] = scores.mean(part, unseen[part]);
    joint[part] = {joint[part].value + trials.scale() * value,
                   std::hypot(joint[part].standard_error, trials.scale() * error)};
  }
  return sums;
}

// For each part, the chance of the pilot's outcome with that part deciding it. The sources count as
// they do for the total, and what one opinion found beyond the rest is error. Empty if the total is only a
// lower limit.
ByPart<Measured> deciding_chances(const Problem& problem, const Pilot& pilot, Random& random, double effort) {
  const Parts parts = problem.network().parts();
  std::map<Source, ByPart<Measured>> by_source;
  Tally tally;
  double chances_tried = kNeverDrawn;
  for (const Share& share : pilot.shares()) chances_tried += share.tried.chance;
  for (const Share& share : pilot.shares()) {
    auto& joint = by_source.try_emplace(share.tried.source, parts).first->second;
    // Trials that know their total at once still need time to tell the parts apart.
    const double time = (share.time + 2 * share.tried.chance / chances_tried) / 3;
    const Scores::Sums sums = add_share(*share.trials, pilot.model(), random, time * effort, joint);
    tally.insert(tally.end(), sums.begin(), sums.end());
  }
  const Verdict verdict = weigh(pilot.findings(tally));
  if (estimate_of(verdict, pilot.outcome(), pilot.bounds()).at_least) return {};
  ByPart<Measured> chances(parts);
  for (const Part part : parts) {
    double beyond = 0;
    double pooled = 0;
    auto weight = verdict.weights.begin();
    for (const auto& [source, joint] : by_source) {
      chances[part] = {chances[part].value + *weight * joint[part].value,
                       std::hypot(chances[part].standard_error, *weight * joint[part].standard_error)};
      if (is_opinion(source)) {
        beyond = std::max(beyond, joint[part].value);
        pooled += *weight * joint[part].value;
      }
      ++weight;
    }
    chances[part].standard_error = std::hypot(chances[part].standard_error, beyond - pooled);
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
ByPart<Measured> in_one_outcome(const Problem& problem, std::uint64_t seed, double seconds) {
  const Pilot pilot(problem, {std::min(1.0, seconds / kFullPilotSeconds), seconds}, CutList::Aim::kEveryCut);
  const double effort = seconds * timing::kSearchedEdgesASecond;
  const bool counts = counting_is_better(pilot);
  Random random(seed);
  ByPart<Measured> found;
  if (!counts) {
    found = deciding_chances(problem, pilot, random, effort);
  } else if (problem.match(when<Connection>(pilot.model().edges().graph().sinks().size() == 1),
                           when<Demand>(false))) {
    found = sample_repairs(problem, seed, effort);
  }
  for (const Part part : found.parts()) {
    const Probability own = problem.network().probability(part);
    const double favouring = own.of_state(!counts && pilot.outcome() == Outcome::kWorks);
    // A part that never works is in none of these states.
    const bool seen = favouring > 0 && own.works > 0;
    found[part] = seen ? Measured{found[part].value / favouring, found[part].standard_error / favouring}
                       : Measured{0, 1};
  }
  return found;
}

ByPart<Measured> sample_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                   const Progress& progress) {
  ByPart<Measured> rare;
  // Where the source is the only sink, no edge is left for its risks to hold.
  const Terminals& terminals = problem.terminals();
  const bool lone = terminals.sinks.size() == 1 && terminals.sinks == terminals.sources;
  if (!foregone(problem) && !(lone && !problem.network().risks().empty()))
    rare = in_one_outcome(problem, derive(seed, 1), (1 - kOrdinaryShare) * seconds);
  if (progress) progress(rare.empty() ? kOrdinaryShare : 1 - kOrdinaryShare);
  ByPart<Measured> best =
      in_ordinary_states(with_every_node(problem), seed,
                         (rare.empty() ? 1 : kOrdinaryShare) * seconds * timing::kSearchedEdgesASecond);
  if (rare.empty()) return best;
  // Those trials say nothing of a node that never fails.
  for (const Part part : coordinates(problem.network())) {
    Measured& own = best[part];
    const bool belied = own.value - rare[part].value >
                        kErrorsApart * std::hypot(own.standard_error, rare[part].standard_error);
    if (rare[part].standard_error < own.standard_error && !belied) own = rare[part];
  }
  return best;
}

}  // namespace

EstimatedImportance estimate_importance(const Problem& problem, std::uint64_t seed, double seconds,
                                        const Progress& progress) {
  if (!(seconds > 0)) throw Refusal("The time for importances must be above 0.");
  ByPart<Measured> all = sample_importance(problem, seed, std::min(seconds, kMostSeconds), progress);
  if (progress) progress(1);
  for (const Part part : all.parts()) {
    if (problem.timeline(part).carries_nothing) all[part] = {};
  }
  // A terminal that never fails always stands out, and says nothing of the parts that are ranked.
  bool any_clear = false;
  for (const Part part : coordinates(problem.network()))
    any_clear = any_clear || all[part].value > kLeastErrors * all[part].standard_error;
  if (!any_clear) {
    return {
        {},
        "Importances are withheld: the network is too large to find them exactly in the time allowed, and "
        "sampling could not tell any of them from noise. More time may help."};
  }
  for (Measured& each : all) each = {std::min(each.value, 1.0), std::min(each.standard_error, 1.0)};
  return {std::move(all)};
}

}  // namespace layercut
