#include "bindings/problem.hpp"

#include <cmath>
#include <cstdint>
#include <string>
#include <utility>

#include "network/law.hpp"
#include "network/refusal.hpp"

namespace layercut::bindings {

namespace {

std::optional<double> given(double figure) {
  return std::isnan(figure) ? std::nullopt : std::optional(figure);
}

// The numbers of the kinds of law in web/engine/pack.ts.
enum class Kind : std::uint8_t { kUnstated, kChance, kRepaired, kLifetime, kStates };

// Given both, each chance keeps its own digits.
Probability chance_from(std::optional<double> p, std::optional<double> q) {
  if (!q) return Probability::of(p.value_or(1));
  const Probability turned = Probability::of(*q);
  return {p ? Probability::of(*p).works : turned.fails, turned.works};
}

std::vector<GivenPart> to_parts(const val& columns, std::vector<std::vector<CapacityState>> carries = {}) {
  const auto kinds = to_vector<std::uint8_t>(columns["law"]);
  const auto p = to_vector<double>(columns["p"]);
  const auto q = to_vector<double>(columns["q"]);
  const auto mtbf = to_vector<double>(columns["mtbf"]);
  const auto mttr = to_vector<double>(columns["mttr"]);
  const auto rate = to_vector<double>(columns["failureRate"]);
  const auto units = to_vector<double>(columns["units"]);
  carries.resize(kinds.size());
  const auto law_at = [&](std::size_t i) -> Law {
    switch (static_cast<Kind>(kinds[i])) {
      case Kind::kChance:
        return law::Chance{chance_from(given(p[i]), given(q[i]))};
      case Kind::kRepaired:
        return law::Repaired{mtbf[i], mttr[i]};
      case Kind::kLifetime:
        return law::Lifetime{rate[i]};
      case Kind::kStates:
        return law::States{carries[i]};
      case Kind::kUnstated:
        break;
    }
    return law::Unstated{};
  };
  std::vector<GivenPart> parts(kinds.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    parts[i].law = law_at(i);
    if (given(rate[i])) parts[i].ageing = law::Lifetime{rate[i]};
    parts[i].carries = std::move(carries[i]);
    if (given(units[i])) parts[i].redundancy = Redundancy(units[i]);
  }
  return parts;
}

Probability stated(std::optional<Probability> probability, const char* kind, std::size_t index) {
  if (probability) return *probability;
  throw Refusal(kind + std::to_string(index + 1) + " has no probability, and none is made up.");
}

}  // namespace

std::vector<GivenPart> to_arcs(const val& packed) {
  const auto capacity = to_vector<double>(packed["capacity"]);
  const auto owners = to_vector<ArcId>(packed["stateArc"]);
  const auto capacities = to_vector<double>(packed["stateCapacity"]);
  const auto chances = to_vector<double>(packed["stateP"]);
  std::vector<std::vector<CapacityState>> carries(capacity.size());
  for (std::size_t i = 0; i < owners.size(); ++i)
    carries.at(owners[i]).push_back({capacities[i], chances[i]});
  for (std::size_t i = 0; i < carries.size(); ++i) {
    if (carries[i].empty() && given(capacity[i])) carries[i].push_back({capacity[i], 1});
  }
  return to_parts(packed["arcs"], std::move(carries));
}

std::vector<GivenPart> to_nodes(const val& packed) { return to_parts(packed["nodes"]); }

std::optional<double> to_hours(const val& packed) { return given(packed["hours"].as<double>()); }

Problem to_problem(const val& packed) {
  const std::optional<double> hours = to_hours(packed);
  Lifetimes lifetimes;
  std::vector<Probability> nodes;
  for (const GivenPart& node : to_nodes(packed)) {
    nodes.push_back(stated(node.probability(hours), "Node ", nodes.size()));
    lifetimes.nodes.push_back(node.lifetime(hours));
  }
  Criterion criterion{to_vector<NodeId>(packed["alsoFrom"]), to_vector<NodeId>(packed["alsoTo"]),
                      given(packed["demand"].as<double>())};
  const auto from = to_vector<NodeId>(packed["from"]);
  const auto to = to_vector<NodeId>(packed["to"]);
  const auto directed = to_vector<std::uint8_t>(packed["directed"]);
  std::vector<Arc> arcs;
  std::vector<Capacities> capacities;
  for (const GivenPart& arc : to_arcs(packed)) {
    const std::size_t i = arcs.size();
    arcs.push_back({from[i], to[i], stated(arc.probability(hours), "Arc ", i), directed[i] != 0});
    lifetimes.arcs.push_back(arc.lifetime(hours));
    if (criterion.demand) capacities.push_back(capacities_of(arc.carries));
  }
  return {
      Network(std::move(nodes), std::move(arcs), packed["source"].as<NodeId>(), packed["sink"].as<NodeId>()),
      criterion, std::move(capacities), std::move(lifetimes)};
}

Network to_network(const val& packed) {
  const Problem problem = to_problem(packed);
  if (!problem.is_two_terminal()) {
    throw Refusal("This is for one source and one sink, and the network has " + wider_question(problem) +
                  R"(. The method "auto" answers that question.)");
  }
  return problem.network();
}

}  // namespace layercut::bindings
