#include "trace/risk_trace.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "basics/refusal.hpp"
#include "exact/exact.hpp"
#include "network/risks.hpp"
#include "network/state_vector.hpp"
#include "trace/small_set.hpp"

namespace layercut {
namespace {

// Exact values are good to ten digits.
constexpr double kTie = 1e-10;

std::vector<RiskMember> list_members(const Network& network) {
  std::vector<RiskMember> members;
  for (const Part part : network.parts()) {
    const std::span<const RiskId> risks = network.risks_of(part);
    if (risks.empty()) continue;
    members.push_back(
        {part, {risks.begin(), risks.end()}, network.probability(part), with_its_risks(network, part)});
  }
  return members;
}

std::vector<RiskCase> list_cases(const Problem& problem, ExactLimits limits) {
  const std::vector<Risk>& risks = problem.network().risks();
  std::vector<RiskCase> cases;
  double sum = 0;
  for (std::size_t strikes = 0; strikes <= risks.size(); ++strikes) {
    for (SmallSet struck = 0; struck < only(risks.size()); ++struck) {
      if (members_of(struck).size() != strikes) continue;
      Probability chance;
      for (RiskId risk = 0; risk < risks.size(); ++risk) {
        const Probability own = risks[risk].probability;
        chance = in_series(chance, holds(struck, risk) ? Probability{own.fails, own.works} : own);
      }
      const auto held = [&](RiskId risk) { return Probability::of(holds(struck, risk) ? 0 : 1); };
      const Worked left = work_out(with_risks_copied(problem, held), limits);
      const double product = chance.works * left.value.fails;
      sum += product;
      cases.push_back({members_of(struck), chance, left, product, sum});
    }
  }
  return cases;
}

MemberPair dependence_of(const Network& network, const std::vector<RiskMember>& members, std::size_t first,
                         std::size_t second) {
  MemberPair found{first, second, {}, {}};
  Probability rest = members[second].own;
  for (const RiskId risk : members[second].risks) {
    const bool is_shared = holds(small_set(members[first].risks), risk);
    if (is_shared) found.risks.push_back(risk);
    Probability& side = is_shared ? found.shared : rest;
    side = in_series(side, network.risks()[risk].probability);
  }
  found.blame = std::min(1.0, found.shared.fails / members[first].with_risks.fails);
  found.if_works = rest.fails;
  found.if_out = found.blame + (1 - found.blame) * rest.fails;
  return found;
}

// Between two members of the first of these risks that may strike and has two that may work.
std::optional<MemberPair> find_dependence(const Network& network, const std::vector<RiskMember>& members,
                                          const std::vector<RiskId>& risks) {
  for (const RiskId risk : risks) {
    std::vector<std::size_t> live;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (holds(small_set(members[i].risks), risk) && members[i].with_risks.works > 0) live.push_back(i);
    }
    if (live.size() > 1 && network.risks()[risk].probability.fails > 0)
      return dependence_of(network, members, live[0], live[1]);
  }
  return std::nullopt;
}

Remedy remedy(Probability before, Probability after) {
  const double saves = before.fails > 0 ? 1 - after.fails / before.fails : 0;
  return {after, saves > kTie ? saves : 0};
}

template <class Change>
Problem changed(const Problem& problem, Change change) {
  return problem.with_network(with_parts(problem.network(), change));
}

// An arc and a spare that shares its risks are one arc that fails by itself less often.
Problem doubled(const Problem& problem, ArcId arc) {
  return changed(problem, [&](Part part, Probability own) {
    return part == Parts::arc(arc) ? in_parallel(own, own) : own;
  });
}

Problem with_spare_apart(const Problem& problem, ArcId arc) {
  const Network& network = problem.network();
  std::vector<Arc> arcs = network.arcs();
  arcs.push_back(network.arcs()[arc]);
  arcs.back().probability = with_its_risks(network, Parts::arc(arc));
  return {Network(network.nodes(), std::move(arcs), network.source(), network.sink(), network.risks()),
          problem.terminals(), problem.question()};
}

std::optional<Spare> find_spare(const Problem& problem, const RiskTrace& trace,
                                const std::vector<RiskId>& risks, ExactLimits limits) {
  for (const RiskId risk : risks) {
    std::optional<Spare> best;
    for (const ArcId arc : problem.network().risks()[risk].arcs) {
      const Remedy sharing = remedy(trace.truth, solve_exact(doubled(problem, arc), limits));
      if (!best || sharing.saves > best->sharing.saves + kTie) best = Spare{arc, {}, sharing, {}};
    }
    if (!best) continue;
    best->promised =
        remedy(trace.naive.value, solve_exact(doubled(failing_alone(problem), best->arc), limits));
    best->apart = remedy(trace.truth, solve_exact(with_spare_apart(problem, best->arc), limits));
    return best;
  }
  return std::nullopt;
}

// The most harmful first, and of equals the earliest.
std::vector<RiskId> by_harm(const std::vector<Remedy>& without) {
  std::vector<RiskId> risks(without.size());
  std::iota(risks.begin(), risks.end(), 0);
  const auto rank = [&](RiskId risk) { return std::pair(-std::round(without[risk].saves / kTie), risk); };
  std::sort(risks.begin(), risks.end(), [&](RiskId a, RiskId b) { return rank(a) < rank(b); });
  return risks;
}

void check_teachable(const Problem& problem) {
  problem.match(when<Connection>([] {}),
                when<Demand>([] { throw Refusal("This lesson does not follow a flow."); }));
  const std::size_t count = problem.network().risks().size();
  if (count == 0) throw Refusal("This network has no shared risks.");
  if (count > kMostTracedRisks) {
    throw Refusal("It has " + std::to_string(count) + " risks, and each doubles the cases to be listed.");
  }
}

}  // namespace

RiskTrace trace_risks(const Problem& problem, double seconds) {
  check_teachable(problem);
  const Network& network = problem.network();
  const Parts parts = network.parts();
  const ExactLimits limits{seconds};
  RiskTrace trace;
  trace.exposed = list_members(network);
  trace.naive = work_out(failing_alone(problem), limits);
  trace.cases = list_cases(problem, limits);
  trace.truth = {0, trace.cases.back().sum};
  for (const RiskCase& each : trace.cases) trace.truth.works += each.chance.works * each.left.value.works;
  for (std::size_t i = 0; i < trace.cases.size(); ++i) {
    if (trace.cases[i].product > trace.cases[trace.heaviest].product * (1 + kTie)) trace.heaviest = i;
  }
  if (trace.truth.fails > 0) trace.heaviest_share = trace.cases[trace.heaviest].product / trace.truth.fails;
  const double naive = trace.naive.value.fails;
  if (naive > 0 && std::abs(trace.truth.fails - naive) > kTie * naive)
    trace.ratio = trace.truth.fails / naive;

  const auto made_perfect = [&](auto is_chosen) {
    const auto change = [&](Part part, Probability own) { return is_chosen(part) ? Probability{} : own; };
    return remedy(trace.truth, solve_exact(changed(problem, change), limits));
  };
  trace.perfect_parts = made_perfect([&](Part part) { return !parts.as_risk(part); });
  for (RiskId risk = 0; risk < network.risks().size(); ++risk)
    trace.without.push_back(made_perfect([&](Part part) { return part == parts.risk(risk); }));
  const std::vector<RiskId> ranked = by_harm(trace.without);
  const double most = trace.without[ranked.front()].saves;
  for (RiskId risk = 0; risk < ranked.size(); ++risk) {
    if (most > 0 && trace.without[risk].saves >= most - kTie) trace.best_to_remove.push_back(risk);
  }
  trace.dependence = find_dependence(network, trace.exposed, ranked);
  trace.spare = find_spare(problem, trace, ranked, limits);
  return trace;
}

}  // namespace layercut
