#include "rare/risks/cut_diagram.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <utility>

namespace layercut {

namespace {

// A larger diagram weighs a cut under more risks at once, in the time of many plain cuts.
constexpr std::size_t kMostChildren = std::size_t{1} << 16;
// The need is cut into this many grains where exact sums are too many. More admit fewer states that meet it.
constexpr Units kGrains = 64;
// In edges looked at.
constexpr std::uint64_t kChildEffort = 8;
constexpr std::uint64_t kStepEffort = 40;

using Members = std::map<RiskId, std::vector<EdgeId>>;

// The edges, with those of one risk close together: a search, depth first, that follows narrow risks first.
std::vector<EdgeId> in_order(std::span<const EdgeId> edges, const EdgeRisks& risks, Members members) {
  std::vector<EdgeId> order;
  std::set<EdgeId> placed;
  for (std::vector<EdgeId> stack(edges.begin(), edges.end()); !stack.empty();) {
    const EdgeId edge = stack.back();
    stack.pop_back();
    if (!placed.insert(edge).second) continue;
    order.push_back(edge);
    std::vector<RiskId> own(risks.of(edge).begin(), risks.of(edge).end());
    std::stable_sort(own.begin(), own.end(),
                     [&](RiskId a, RiskId b) { return members[a].size() > members[b].size(); });
    for (const RiskId risk : own) {
      stack.insert(stack.end(), members[risk].begin(), members[risk].end());
      members[risk].clear();
    }
  }
  return order;
}

}  // namespace

std::optional<CutDiagram> CutDiagram::of(const Question& question, const EdgeRisks& risks,
                                         std::uint64_t& spent) {
  CutDiagram diagram;
  const bool planned = diagram.plan(question, risks);
  spent += kStepEffort * diagram.steps();
  const Units grain = question.need / kGrains;
  if (planned &&
      (diagram.build(question.need, 1, spent) || (grain > 1 && diagram.build(question.need, grain, spent))))
    return diagram;
  return std::nullopt;
}

// A risk has a bit from its first edge to its last. Fails if the bits run out.
bool CutDiagram::plan(const Question& question, const EdgeRisks& risks) {
  Members members;
  for (const EdgeId edge : question.edges) {
    for (const RiskId risk : risks.of(edge)) members[risk].push_back(edge);
  }
  std::map<RiskId, std::uint64_t> bits;
  std::uint64_t taken = 0;
  for (const EdgeId edge : in_order(question.edges, risks, members)) {
    Step step{false, edge, question.levels(edge)};
    for (const RiskId risk : risks.of(edge)) {
      std::uint64_t& bit = bits[risk];
      if (bit == 0) {
        if (~taken == 0) return false;
        taken |= bit = std::uint64_t{1} << std::countr_one(taken);
        const auto [works, fails] = risks.probabilities()[risk];
        const bool may_strike =
            !std::binary_search(question.ruled_out.begin(), question.ruled_out.end(), risk);
        steps_.push_back({true, risk, {{0, may_strike ? fails : 0}, {0, works}}, bit});
      }
      step.bits |= bit;
      members[risk].pop_back();
      if (members[risk].empty()) step.done |= bit;
    }
    taken &= ~step.done;
    steps_.push_back(std::move(step));
  }
  return true;
}

CutDiagram::State CutDiagram::Step::after(State state, std::uint32_t level, Units need, Units grain) const {
  const auto [struck, room] = state;
  if (is_risk) return {level == 0 ? struck | bits : struck, room};
  const Units units = (struck & bits) != 0 ? 0 : levels[level].units;
  return {struck & ~done, room - (units >= need ? units : units - units % grain)};
}

bool CutDiagram::build(Units need, Units grain, std::uint64_t& spent) {
  children_.clear();
  std::vector<State> layer{{0, need}};
  std::uint32_t nodes = 0;
  for (Step& step : steps_) {
    step.first_node = std::exchange(nodes, nodes + static_cast<std::uint32_t>(layer.size()));
    step.first_child = static_cast<std::uint32_t>(children_.size());
    if (children_.size() + layer.size() * step.levels.size() > kMostChildren) return false;
    spent += kChildEffort * layer.size() * step.levels.size();
    std::map<State, std::uint32_t> numbers;
    for (const State& state : std::exchange(layer, {})) {
      for (std::uint32_t level = 0; level < step.levels.size(); ++level) {
        const State next = step.after(state, level, need, grain);
        children_.push_back(kMeetsNeed);
        if (next.second <= 0 || step.levels[level].chance == 0) continue;
        const auto [place, is_new] =
            numbers.try_emplace(next, nodes + static_cast<std::uint32_t>(layer.size()));
        if (is_new) layer.push_back(next);
        children_.back() = place->second;
      }
    }
  }
  add_up(nodes, nodes + static_cast<std::uint32_t>(layer.size()));
  return true;
}

// The nodes from `last_nodes` on are past every step, and have fallen short.
void CutDiagram::add_up(std::uint32_t last_nodes, std::uint32_t nodes) {
  chances_.assign(nodes, 1);
  auto step = steps_.rbegin();
  for (std::uint32_t node = last_nodes; node-- > 0;) {
    while (step->first_node > node) ++step;
    double sum = 0;
    for (std::uint32_t level = 0; level < step->levels.size(); ++level) sum += chance_by(*step, node, level);
    chances_[node] = std::min(sum, 1.0);
  }
}

std::uint32_t CutDiagram::pick(const Step& step, std::uint32_t node, double uniform) const {
  double left = uniform * chances_[node];
  std::uint32_t picked = 0;
  for (std::uint32_t level = 0; level < step.levels.size() && left >= 0; ++level) {
    const double chance = chance_by(step, node, level);
    if (chance > 0) picked = level;
    left -= chance;
  }
  return picked;
}

}  // namespace layercut
