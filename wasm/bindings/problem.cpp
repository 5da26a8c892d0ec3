#include "bindings/problem.hpp"

#include <cmath>
#include <cstdint>
#include <utility>

#include "network/figures.hpp"
#include "network/refusal.hpp"

namespace layercut::bindings {

namespace {

std::optional<double> given(double figure) {
  return std::isnan(figure) ? std::nullopt : std::optional(figure);
}

std::vector<PartFigures> to_figures(const val& parts) {
  const auto p = to_vector<double>(parts["p"]);
  const auto q = to_vector<double>(parts["q"]);
  const auto mtbf = to_vector<double>(parts["mtbf"]);
  const auto mttr = to_vector<double>(parts["mttr"]);
  const auto rate = to_vector<double>(parts["failureRate"]);
  std::vector<PartFigures> figures;
  figures.reserve(p.size());
  for (std::size_t i = 0; i < p.size(); ++i)
    figures.push_back({given(p[i]), given(q[i]), given(mtbf[i]), given(mttr[i]), given(rate[i])});
  return figures;
}

void add_capacities(const val& packed, std::vector<PartFigures>& arcs) {
  const auto capacity = to_vector<double>(packed["capacity"]);
  for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i].capacity = given(capacity[i]);
  const auto owners = to_vector<ArcId>(packed["stateArc"]);
  const auto capacities = to_vector<double>(packed["stateCapacity"]);
  const auto chances = to_vector<double>(packed["stateP"]);
  for (std::size_t i = 0; i < owners.size(); ++i)
    arcs.at(owners[i]).states.push_back({capacities[i], chances[i]});
}

}  // namespace

Problem to_problem(const val& packed) {
  Lifetimes lifetimes;
  std::vector<Probability> nodes;
  for (const PartFigures& node : to_figures(packed["nodes"])) {
    nodes.push_back(node.probability());
    lifetimes.nodes.push_back(node.lifetime());
  }
  Criterion criterion{to_vector<NodeId>(packed["alsoFrom"]), to_vector<NodeId>(packed["alsoTo"]),
                      given(packed["demand"].as<double>())};
  const auto from = to_vector<NodeId>(packed["from"]);
  const auto to = to_vector<NodeId>(packed["to"]);
  const auto directed = to_vector<std::uint8_t>(packed["directed"]);
  std::vector<PartFigures> figures = to_figures(packed["arcs"]);
  add_capacities(packed, figures);
  std::vector<Arc> arcs;
  std::vector<Capacities> capacities;
  for (std::size_t i = 0; i < figures.size(); ++i) {
    arcs.push_back({from[i], to[i], figures[i].probability(), directed[i] != 0});
    lifetimes.arcs.push_back(figures[i].lifetime());
    if (criterion.demand) capacities.push_back(figures[i].capacities());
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
