// Typed in web/engine/calls/decisions.ts.

#include "bindings/answers.hpp"
#include "decisions/best_doubling.hpp"
#include "decisions/demands.hpp"
#include "decisions/difference.hpp"
#include "decisions/gains.hpp"
#include "decisions/picking.hpp"
#include "decisions/single_points.hpp"
#include "decisions/weakest_nodes.hpp"
#include "network/variants.hpp"
#include "verdicts/foregone.hpp"

namespace layercut::bindings {

LAYERCUT_RECORD(Outages, per_year, per_year_error, mean_hours);
LAYERCUT_NAMES(Difference::Verdict, "better", "worse", "same", "unclear");
LAYERCUT_RECORD(Difference, gain, low, high, share, verdict);
LAYERCUT_RECORD(Doubling, parts, cost, value, proven);
LAYERCUT_RECORD(Picked, parts, cost, rounds, withheld);
LAYERCUT_RECORD(PickingSettings, seed, seconds, left);
LAYERCUT_RECORD(DemandLevels, levels, greatest_flow, complete);

// From a Result.
template <>
struct Js<Compared> {
  static Compared from(const val& result) {
    const auto interval = [&](const char* name) {
      return Interval{result[name][0].as<double>(), result[name][1].as<double>()};
    };
    return {{result["reliability"].as<double>(), result["unreliability"].as<double>()},
            interval("interval"),
            interval("unreliabilityInterval"),
            from_js<Estimate::Kind>(result["kind"]) == Estimate::Kind::kBounds,
            !result["atLeast"].isUndefined()};
  }
};

namespace {

using Column = std::vector<double>;

val gains(const Problem& problem, const Column& values, const Column& value_errors, const val& result) {
  const auto importance = to_column(values, problem);
  const auto errors = value_errors.empty() ? ByPart<double>() : to_column(value_errors, problem);
  const auto unreliability = result["unreliability"].as<double>();
  const auto error = result["standardError"].as<double>();
  const auto improvement = improvements(problem, importance);
  const auto improvement_errors = improvements(problem, errors);
  return object(
      {{"improvement", improvement.all()},
       {"improvementErrors", improvement_errors.all()},
       {"criticality", criticalities(improvement, unreliability).all()},
       {"criticalityErrors", criticality_errors(improvement, improvement_errors, unreliability, error).all()},
       {"outages", outages(problem, importance, errors, unreliability)}});
}

val places_to_js(const std::vector<Place>& places, const char* kind) {
  return to_js(places, [&](Place place) {
    return object({{kind, place.index}, {"best", place.best}, {"worst", place.worst}, {"sure", place.sure}});
  });
}

val rank(const Column& values, Column errors) {
  if (!errors.empty()) errors.resize(values.size());
  return places_to_js(rank_values(values, errors), "part");
}

val node_reach(const Problem& problem, std::uint64_t seed, double seconds, const Progress& progress) {
  const NodeReach found = reach_of_nodes(problem, seed, seconds, progress);
  return object({{"works", to_js(found.nodes, [](const Estimate& node) { return node.value.works; })},
                 {"fails", to_js(found.nodes, [](const Estimate& node) { return node.value.fails; })},
                 {"cutOffLow", to_js(found.nodes, [](const Estimate& node) { return node.fails.low; })},
                 {"cutOffHigh", to_js(found.nodes, [](const Estimate& node) { return node.fails.high; })},
                 {"weakest", places_to_js(weakest_nodes(found), "node")},
                 {"samples", found.samples}});
}

val part_chances(const Problem& problem) {
  const auto chances = problem.network().probabilities().all();
  return object({{"works", to_js(chances, [](Probability each) { return each.works; })},
                 {"fails", to_js(chances, [](Probability each) { return each.fails; })}});
}

bool can_work(const Problem& problem) { return foregone(problem) != Probability{0, 1}; }

std::vector<Doubling> doubling(const val& packed, const Column& costs, double budget, double seconds,
                               const Progress& progress) {
  const auto problem = from_js<Problem>(packed);
  return best_doubling(problem, to_column(costs, problem), budget, seconds, to_route(packed), progress);
}

val pick(const val& packed, const Column& costs, double budget, const Picked& before, AnswerIs answer,
         PickingSettings settings) {
  const auto problem = from_js<Problem>(packed);
  const auto next =
      pick_further(problem, to_column(costs, problem), budget, before, answer, settings, to_route(packed));
  return next ? object({{"shares", next->shares}}, to_js(*next)) : val::undefined();
}

}  // namespace

EMSCRIPTEN_BINDINGS(decisions) {
  expose<downtime_per_year>("downtimePerYear");
  expose<gains>("gains");
  expose<rank>("rankParts");
  expose<node_reach>("reachOfNodes");
  expose<part_chances>("partChances");
  expose<single_points_of_failure>("singlePoints");
  expose<can_work>("canWork");
  expose<difference_between>("difference");
  expose<narrowest>("narrowest");
  expose<doubling>("bestDoubling");
  expose<pick>("pickFurther");
  expose<is_advised>("isAdvised");

  expose<demand_levels>("demandLevels");
}

}  // namespace layercut::bindings
