// Typed in web/engine/calls/decisions.ts.

#include <array>
#include <cmath>

#include "bindings/expose.hpp"
#include "capacity/foregone.hpp"
#include "decisions/best_doubling.hpp"
#include "decisions/demands.hpp"
#include "decisions/difference.hpp"
#include "decisions/doubled.hpp"
#include "decisions/gains.hpp"
#include "decisions/single_points.hpp"
#include "decisions/weakest_nodes.hpp"
#include "network/refusal.hpp"
#include "network/variants.hpp"

namespace layercut::bindings {

namespace {

// A number for every part, or, if `optional`, for none.
std::vector<double> to_column(const val& array, const Problem& problem, bool optional = false) {
  auto column = to_vector<double>(array);
  if (column.size() != part_count(problem.network()) && !(optional && column.empty()))
    throw Refusal("Give one number for each arc, and then one for each node.");
  return column;
}

val downtime(const val& args) { return to_js(downtime_per_year(args[0].as<double>())); }

val gains(const val& args) {
  const Problem problem = to_problem(args[0]);
  const auto importance = to_column(args[1], problem);
  const auto errors = to_column(args[2], problem, true);
  const auto unreliability = args[3]["unreliability"].as<double>();
  const auto error = args[3]["standardError"].as<double>();
  const auto improvement = improvements(problem.network(), importance);
  const auto improvement_errors = improvements(problem.network(), errors);
  const std::optional<Outages> found = outages(problem, importance, errors, unreliability);
  return object(
      {{"improvement", improvement},
       {"improvementErrors", improvement_errors},
       {"criticality", criticalities(improvement, unreliability)},
       {"criticalityErrors", criticality_errors(improvement, improvement_errors, unreliability, error)},
       {"outages", found ? object({{"perYear", found->per_year},
                                   {"perYearError", found->per_year_error},
                                   {"meanHours", found->mean_hours}})
                         : val::undefined()}});
}

val place_to_js(Place place) {
  return object({{"part", place.part}, {"best", place.best}, {"worst", place.worst}});
}

val rank(const val& args) {
  const auto values = to_vector<double>(args[0]);
  auto errors = to_vector<double>(args[1]);
  if (!errors.empty()) errors.resize(values.size());
  return to_js(rank_parts(values, errors), place_to_js);
}

val node_reach(const val& args) {
  const NodeReach found =
      reach_of_nodes(to_problem(args[0]), to_count(args[1]), args[2].as<double>(), progress_listener());
  return object({{"works", to_js(found.nodes, [](const Estimate& node) { return node.value.works; })},
                 {"fails", to_js(found.nodes, [](const Estimate& node) { return node.value.fails; })},
                 {"cutOffLow", to_js(found.nodes, [](const Estimate& node) { return node.fails.low; })},
                 {"cutOffHigh", to_js(found.nodes, [](const Estimate& node) { return node.fails.high; })},
                 {"weakest", to_js(weakest_nodes(found), place_to_js)},
                 {"samples", found.samples}});
}

val part_chances(const val& args) {
  const Problem problem = to_problem(args[0]);
  std::vector<double> works;
  std::vector<double> fails;
  for (PartId part = 0; part < part_count(problem.network()); ++part) {
    works.push_back(probability_of(problem.network(), part).works);
    fails.push_back(probability_of(problem.network(), part).fails);
  }
  return object({{"works", works}, {"fails", fails}});
}

val single_points(const val& args) { return to_js(single_points_of_failure(to_problem(args[0]))); }

val workable(const val& args) { return val(foregone(to_problem(args[0])) != Probability{0, 1}); }

Compared to_compared(const val& result) {
  const auto interval = [&](const char* name) {
    return Interval{result[name][0].as<double>(), result[name][1].as<double>()};
  };
  return {{result["reliability"].as<double>(), result["unreliability"].as<double>()},
          interval("interval"),
          interval("unreliabilityInterval"),
          result["kind"].as<std::string>() == "bounds"};
}

val difference(const val& args) {
  static constexpr std::array kVerdicts{"better", "worse", "same", "unclear"};
  const Difference found = difference_between(to_compared(args[0]), to_compared(args[1]));
  return object({{"gain", found.gain},
                 {"low", found.low},
                 {"high", found.high},
                 {"share", found.share},
                 {"verdict", kVerdicts.at(static_cast<std::size_t>(found.verdict))}});
}

val doubling(const val& args) {
  const Problem problem = to_problem(args[0]);
  const auto curve = best_doubling(problem, to_column(args[1], problem), args[2].as<double>(),
                                   args[3].as<double>(), progress_listener());
  return to_js(curve, [](const Doubling& each) {
    return object(
        {{"parts", each.parts}, {"cost", each.cost}, {"value", each.value}, {"proven", each.proven}});
  });
}

val pick(const val& args) {
  const Problem problem = to_problem(args[0]);
  auto importance = to_column(args[1], problem, true);
  if (importance.empty()) importance = importance_from_cuts(problem);
  return to_js(pick_by_importance(problem.network(), importance, to_column(args[2], problem),
                                  args[3].as<double>(), args[4].as<double>()));
}

val doubled(const val& args) {
  const Problem before = to_problem(args[0]);
  const auto parts = to_vector<PartId>(args[1]);
  for (const PartId part : parts) {
    if (part >= part_count(before.network())) throw Refusal("A part to double is not in the network.");
  }
  const Problem after = with_doubled(before, parts);
  std::vector<ArcId> owners;
  std::vector<double> capacities;
  std::vector<double> chances;
  for (ArcId arc = 0; arc < after.capacities().size(); ++arc) {
    for (const CapacityState state : after.capacities()[arc]) {
      if (std::isinf(state.capacity)) continue;
      owners.push_back(arc);
      capacities.push_back(state.capacity);
      chances.push_back(state.probability);
    }
  }
  return object(
      {{"arcs", to_js(after.network().arcs(), [](const Arc& arc) { return to_js(arc.probability); })},
       {"nodes", after.network().nodes()},
       {"stateArc", owners},
       {"stateCapacity", capacities},
       {"stateP", chances}});
}

val demands(const val& args) {
  const DemandLevels found = demand_levels(to_problem(args[0]), args[1].as<std::uint32_t>());
  return object(
      {{"levels", found.levels}, {"greatestFlow", found.greatest_flow}, {"complete", found.complete}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(decisions) {
  expose<downtime>("downtimePerYear");
  expose<gains>("gains");
  expose<rank>("rankParts");
  expose<node_reach>("reachOfNodes");
  expose<part_chances>("partChances");
  expose<single_points>("singlePoints");
  expose<workable>("canWork");
  expose<difference>("difference");
  expose<doubling>("bestDoubling");
  expose<pick>("pickToDouble");
  expose<doubled>("doubledFigures");
  expose<demands>("demandLevels");
}

}  // namespace layercut::bindings
