// Typed in web/engine/calls/decisions.ts.

#include <array>
#include <cmath>

#include "bindings/expose.hpp"
#include "bindings/sampling.hpp"
#include "decisions/best_doubling.hpp"
#include "decisions/demands.hpp"
#include "decisions/difference.hpp"
#include "decisions/doubled.hpp"
#include "decisions/gains.hpp"
#include "decisions/picking.hpp"
#include "decisions/single_points.hpp"
#include "decisions/weakest_nodes.hpp"
#include "network/variants.hpp"
#include "verdicts/foregone.hpp"

namespace layercut::bindings {

namespace {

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

val places_to_js(const std::vector<Place>& places, const char* kind) {
  return to_js(places, [&](Place place) {
    return object({{kind, place.index}, {"best", place.best}, {"worst", place.worst}});
  });
}

val rank(const val& args) {
  const auto values = to_vector<double>(args[0]);
  auto errors = to_vector<double>(args[1]);
  if (!errors.empty()) errors.resize(values.size());
  return places_to_js(rank_values(values, errors), "part");
}

val node_reach(const val& args) {
  const NodeReach found =
      reach_of_nodes(to_problem(args[0]), to_count(args[1]), args[2].as<double>(), progress_listener());
  return object({{"works", to_js(found.nodes, [](const Estimate& node) { return node.value.works; })},
                 {"fails", to_js(found.nodes, [](const Estimate& node) { return node.value.fails; })},
                 {"cutOffLow", to_js(found.nodes, [](const Estimate& node) { return node.fails.low; })},
                 {"cutOffHigh", to_js(found.nodes, [](const Estimate& node) { return node.fails.high; })},
                 {"weakest", places_to_js(weakest_nodes(found), "node")},
                 {"samples", found.samples}});
}

val part_chances(const val& args) {
  const auto chances = to_problem(args[0]).network().probabilities().all();
  return object({{"works", to_js(chances, [](Probability each) { return each.works; })},
                 {"fails", to_js(chances, [](Probability each) { return each.fails; })}});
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
          result["kind"].as<std::string>() == "bounds",
          !result["atLeast"].isUndefined()};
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

val advised(const val& args) { return val(is_advised(to_compared(args[0]), to_compared(args[1]))); }

val surest(const val& args) {
  std::vector<Compared> answers;
  for (unsigned i = 0; i < args[0]["length"].as<unsigned>(); ++i) answers.push_back(to_compared(args[0][i]));
  return to_js(narrowest(answers));
}

val pick(const val& args) {
  const Problem problem = to_problem(args[0]);
  const val so_far = args[3];
  Picked before{to_part_list(so_far["parts"], problem), so_far["cost"].as<double>(),
                so_far["rounds"].as<std::uint32_t>()};
  if (!so_far["withheld"].isUndefined()) before.withheld = so_far["withheld"].as<std::string>();
  const auto next = pick_further(problem, to_column(args[1], problem), args[2].as<double>(), before,
                                 to_answer_is(args[4]), to_count(args[5]["seed"]),
                                 {args[5]["seconds"].as<double>(), to_optional(args[5]["left"])});
  if (!next) return val::undefined();
  return object({{"parts", next->parts},
                 {"cost", next->cost},
                 {"rounds", next->rounds},
                 {"withheld", next->withheld},
                 {"shares", next->shares}});
}

val doubled(const val& args) {
  const Problem before = to_problem(args[0]);
  const Problem after = with_doubled(before, to_part_list(args[1], before));
  std::vector<ArcId> owners;
  std::vector<double> capacities;
  std::vector<double> chances;
  after.match(when<Connection>([] {}), when<Demand>([&](const Demand& demand) {
                for (ArcId arc = 0; arc < demand.capacities.size(); ++arc) {
                  for (const CapacityState state : demand.capacities[arc]) {
                    if (std::isinf(state.capacity)) continue;
                    owners.push_back(arc);
                    capacities.push_back(state.capacity);
                    chances.push_back(state.probability);
                  }
                }
              }));
  return object({{"chances", by_kind_to_js(after.network().probabilities())},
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
  expose<pick>("pickFurther");
  expose<advised>("isAdvised");
  expose<surest>("narrowest");
  expose<doubled>("doubledNetwork");
  expose<demands>("demandLevels");
}

}  // namespace layercut::bindings
