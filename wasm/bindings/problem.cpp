#include "bindings/problem.hpp"

#include <cmath>
#include <cstdint>
#include <string>
#include <utility>

#include "basics/refusal.hpp"
#include "network/circuits.hpp"
#include "network/law.hpp"
#include "network/risks.hpp"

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

// A column that no part has a figure for is empty.
class Figures {
 public:
  Figures(const val& columns, const char* name)
      : figures_(from_js<std::vector<double>>(columns.isUndefined() ? columns : columns[name])) {}

  std::optional<double> operator[](std::size_t i) const {
    return figures_.empty() ? std::nullopt : given(figures_.at(i));
  }
  // NaN, which every law refuses, where it is absent.
  [[nodiscard]] double at(std::size_t i) const { return (*this)[i].value_or(NAN); }

 private:
  std::vector<double> figures_;
};

std::vector<GivenPart> to_parts(const val& columns, std::vector<std::vector<CapacityState>> carries = {}) {
  const auto kinds = from_js<std::vector<std::uint8_t>>(columns["law"]);
  if (kinds.empty()) return {};
  const Figures p(columns, "p");
  const Figures q(columns, "q");
  const Figures mtbf(columns, "mtbf");
  const Figures mttr(columns, "mttr");
  const Figures rate(columns, "failureRate");
  const val more = columns["more"];
  const Figures shape(more, "shape");
  const Figures sigma(more, "sigma");
  const Figures scale(more, "scale");
  const Figures age(more, "age");
  const Figures units(more, "units");
  const Figures needs(more, "needs");
  const Figures standby(more, "standby");
  carries.resize(kinds.size());
  const auto life_at = [&](std::size_t i) -> std::optional<law::Lifetime> {
    if (shape[i]) return law::Lifetime(law::Weibull{shape.at(i), scale.at(i)}, age[i].value_or(0));
    if (sigma[i]) return law::Lifetime(law::Lognormal{scale.at(i), sigma.at(i)}, age[i].value_or(0));
    if (rate[i]) return law::Lifetime(law::Exponential{rate.at(i)});
    return std::nullopt;
  };
  const auto law_at = [&](std::size_t i, const std::optional<law::Lifetime>& life) -> Law {
    switch (static_cast<Kind>(kinds[i])) {
      case Kind::kChance:
        return law::Chance{chance_from(p[i], q[i])};
      case Kind::kRepaired:
        return law::Repaired{mtbf.at(i), mttr.at(i)};
      case Kind::kLifetime:
        return life ? Law(*life) : law::Unstated{};
      case Kind::kStates:
        return law::States{carries[i]};
      case Kind::kUnstated:
        break;
    }
    return law::Unstated{};
  };
  std::vector<GivenPart> parts(kinds.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    parts[i].ageing = life_at(i);
    parts[i].law = law_at(i, parts[i].ageing);
    parts[i].carries = std::move(carries[i]);
    parts[i].redundancy =
        Redundancy(units[i].value_or(1), needs[i].value_or(1), standby[i] ? Spares::kCold : Spares::kActive);
  }
  return parts;
}

// The chance of a part whose figures are not heeded: it may work or fail.
constexpr Probability kEither{0.5, 0.5};

// Notes in `timelines` what the units of each arc carry.
Question to_question(const val& packed, const ByPart<GivenPart>& parts, bool by_figures,
                     ByPart<Timeline>& timelines) {
  const auto kind = packed["question"]["kind"].as<std::string>();
  if (kind == "connection") return Connection{};
  if (kind != "demand") throw Refusal("No question is called " + kind + ".");
  Demand demand{packed["question"]["amount"].as<double>()};
  const std::optional<double> hours = to_hours(packed);
  for (const GivenPart& arc : parts.arcs()) {
    const Capacities one = capacities_of(arc.carries);
    if (arc.redundancy.units() > 1) timelines.arc(demand.capacities.size()).unit_carries = one;
    const Probability unit = by_figures ? arc.unit(hours).value_or(kEither) : kEither;
    demand.capacities.push_back(carried_together(one, arc.redundancy, unit));
  }
  return demand;
}

void add_members(const val& packed, Parts parts, std::vector<Risk>& risks) {
  const auto owners = from_js<std::vector<RiskId>>(packed["memberRisk"]);
  const auto members = from_js<std::vector<std::uint32_t>>(packed["memberPart"]);
  for (std::size_t i = 0; i < owners.size(); ++i) {
    Risk& risk = risks.at(owners[i]);
    parts.match(
        Part{members.at(i)}, [&](ArcId arc) { risk.arcs.push_back(arc); },
        [&](NodeId node) { risk.nodes.push_back(node); },
        [](RiskId /*other*/) { throw Refusal("A risk takes out arcs and nodes, and no other risk."); });
  }
}

Problem problem_from(const val& packed, bool by_figures) {
  const std::optional<double> hours = to_hours(packed);
  const auto chance = [&](const GivenPart& part, const char* kind, std::size_t index) {
    if (!by_figures) return part.carries_nothing() ? Probability{0, 1} : kEither;
    if (const auto probability = part.probability(hours)) return *probability;
    throw Refusal(kind + std::to_string(index + 1) + " has no probability, and none is made up.");
  };
  const ByPart<GivenPart> given(to_arcs(packed), to_nodes(packed), to_risks(packed));
  const Parts parts = given.parts();
  std::vector<Probability> nodes;
  for (const GivenPart& node : given.nodes()) nodes.push_back(chance(node, "Node ", nodes.size()));
  const auto from = from_js<std::vector<NodeId>>(packed["from"]);
  const auto to = from_js<std::vector<NodeId>>(packed["to"]);
  const auto directed = from_js<std::vector<std::uint8_t>>(packed["directed"]);
  std::vector<Arc> arcs;
  for (std::size_t i = 0; i < given.arcs().size(); ++i)
    arcs.push_back({from[i], to[i], chance(given.arcs()[i], "Arc ", i), directed[i] != 0});
  std::vector<Risk> risks;
  for (const GivenPart& risk : given.risks()) risks.push_back({chance(risk, "Risk ", risks.size())});
  add_members(packed, parts, risks);
  auto timelines = by_part(parts, [&](Part part) { return given[part].timeline(hours); });
  const Question question = to_question(packed, given, by_figures, timelines);
  return {Network(std::move(nodes), std::move(arcs), packed["source"].as<NodeId>(),
                  packed["sink"].as<NodeId>(), std::move(risks)),
          {from_js<std::vector<NodeId>>(packed["alsoFrom"]), from_js<std::vector<NodeId>>(packed["alsoTo"])},
          question,
          std::move(timelines)};
}

}  // namespace

std::vector<GivenPart> to_arcs(const val& packed) {
  const auto capacity = from_js<std::vector<double>>(packed["capacity"]);
  const auto owners = from_js<std::vector<ArcId>>(packed["stateArc"]);
  const auto capacities = from_js<std::vector<double>>(packed["stateCapacity"]);
  const auto chances = from_js<std::vector<double>>(packed["stateP"]);
  std::vector<std::vector<CapacityState>> carries(capacity.size());
  for (std::size_t i = 0; i < owners.size(); ++i)
    carries.at(owners[i]).push_back({capacities[i], chances[i]});
  for (std::size_t i = 0; i < carries.size(); ++i) {
    if (carries[i].empty() && given(capacity[i])) carries[i].push_back({capacity[i], 1});
  }
  return to_parts(packed["arcs"], std::move(carries));
}

std::vector<GivenPart> to_nodes(const val& packed) { return to_parts(packed["nodes"]); }

std::vector<GivenPart> to_risks(const val& packed) { return to_parts(packed["risks"]); }

std::optional<double> to_hours(const val& packed) { return given(packed["hours"].as<double>()); }

Problem Js<Problem>::from(const val& packed) {
  Problem problem = problem_from(packed, true);
  if (const val point = packed["variant"]; !point.isUndefined())
    problem = variant_at(problem, from_js<Axis>(point["axis"]), point["at"].as<double>());
  if (const auto doubled = from_js<std::vector<Part>>(packed["doubled"]); !doubled.empty())
    problem = with_doubled(problem, doubled, to_route(packed));
  return packed["alone"].isTrue() ? failing_alone(problem) : problem;
}

Problem to_shape(const val& packed) { return problem_from(packed, false); }

}  // namespace layercut::bindings
