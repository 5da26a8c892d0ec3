#include "exact/tree/spread_risks.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "exact/tree/tree_search.hpp"

namespace layercut::tree {
namespace {

// A chain adds up to two nodes to a border, which cost about as much as this many risks.
constexpr std::size_t kFewRisks = 4;

constexpr std::size_t kNowhere = std::numeric_limits<std::size_t>::max();

bool is_crowded(const Network& network, ArcId arc) {
  return network.risks_of(Parts::arc(arc)).size() > kFewRisks;
}

// For each risk, when a tree that overlooks the crowded arcs first meets it. Every piece of that tree then
// holds one stretch of a chain in this order.
std::vector<std::size_t> turns_of_risks(const Problem& block, double& spent) {
  const Network& network = block.network();
  std::vector<Risk> others = network.risks();
  for (Risk& risk : others) std::erase_if(risk.arcs, [&](ArcId arc) { return is_crowded(network, arc); });
  std::erase_if(others, [](const Risk& risk) { return risk.arcs.size() < 2; });
  const Problem rest(Network(network.nodes(), network.arcs(), network.source(), network.sink(), others),
                     block.terminals(), block.question());
  TreeSearch search(rest);
  search.eliminate();
  spent += search.spent();

  std::vector<std::size_t> turns(network.risks().size(), kNowhere);
  std::size_t turn = 0;
  for (const TreeStep& step : search.best_plan().steps) {
    const auto arc = network.parts().as_arc(step.part);
    if (!arc || is_crowded(network, *arc)) continue;
    for (const RiskId risk : network.risks_of(step.part)) turns[risk] = std::min(turns[risk], turn++);
  }
  return turns;
}

Problem with_chains(const Problem& block, const std::vector<std::size_t>& turns) {
  const Network& network = block.network();
  std::vector<Probability> nodes = network.nodes();
  std::vector<Arc> arcs = network.arcs();
  std::vector<Risk> risks = network.risks();
  for (ArcId id = 0; id < network.arc_count(); ++id) {
    if (!is_crowded(network, id)) continue;
    const std::span<const RiskId> own = network.risks_of(Parts::arc(id));
    std::vector<RiskId> moved(own.begin(), own.end());
    std::erase_if(moved, [&](RiskId risk) { return turns[risk] == kNowhere; });
    std::sort(moved.begin(), moved.end(), [&](RiskId a, RiskId b) { return turns[a] > turns[b]; });
    for (const RiskId risk : moved) {
      const auto joint = static_cast<NodeId>(nodes.size());
      nodes.emplace_back();
      *std::find(risks[risk].arcs.begin(), risks[risk].arcs.end(), id) = static_cast<ArcId>(arcs.size());
      arcs.push_back({joint, arcs[id].to, {}, arcs[id].directed});
      arcs[id].to = joint;
    }
  }
  return {Network(std::move(nodes), std::move(arcs), network.source(), network.sink(), std::move(risks)),
          block.terminals(), block.question()};
}

double first_guess(const Problem& block, double& spent) {
  TreeSearch search(block);
  search.eliminate();
  spent += search.spent();
  return search.best_seconds();
}

}  // namespace

double spread_risks(Problem& block, BlockTerms& terms) {
  const std::vector<Risk>& risks = block.network().risks();
  const auto meets_a_crowd = [&](const Risk& risk) {
    return std::any_of(risk.arcs.begin(), risk.arcs.end(),
                       [&](ArcId arc) { return is_crowded(block.network(), arc); });
  };
  if (std::none_of(risks.begin(), risks.end(), meets_a_crowd)) return 0;
  double spent = 0;
  Problem spread = with_chains(block, turns_of_risks(block, spent));
  if (first_guess(spread, spent) >= first_guess(block, spent)) return spent;
  const auto padded = [](std::span<const Term> own, std::size_t count) {
    std::vector<Term> all(own.begin(), own.end());
    all.resize(count, kAlways);
    return all;
  };
  terms = {padded(terms.arcs(), spread.network().arc_count()),
           padded(terms.nodes(), spread.network().node_count()), padded(terms.risks(), risks.size())};
  block = std::move(spread);
  return spent;
}

}  // namespace layercut::tree
