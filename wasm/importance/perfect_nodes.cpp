#include "importance/perfect_nodes.hpp"

#include <algorithm>
#include <utility>

#include "basics/timings.hpp"

namespace layercut {
namespace {

// Those that the reduction has made one node. A lone source, and one that is a sink too, is in its factor.
std::vector<NodeId> merged_sources(const Problem& problem) {
  const Terminals& terminals = problem.terminals();
  if (terminals.sources.size() == 1) return {};
  const Network& network = problem.network();
  std::vector<bool> is_sink(network.node_count());
  for (const NodeId sink : terminals.sinks) is_sink[sink] = true;
  std::vector<NodeId> sources = terminals.sources;
  std::erase_if(sources, [&](NodeId node) {
    return is_sink[node] || network.nodes()[node].fails > 0 ||
           !network.risks_of(network.parts().node(node)).empty();
  });
  return sources;
}

// No path passes a node without leaving it by one of these.
std::vector<ArcId> arcs_from(const Network& network, NodeId node) {
  std::vector<ArcId> arcs;
  for (const Link link : network.out(node)) arcs.push_back(link.arc);
  return arcs;
}

}  // namespace

PerfectNodes::PerfectNodes(const Problem& problem, const ReducedProblem& reduced, const TermValues& values,
                           Meter& meter)
    : PerfectNodes(reduced) {
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    const Network& network = reduced.blocks[block].network();
    const BlockTerms& terms = reduced.block_terms[block];
    for (NodeId node = 0; node < network.node_count(); ++node) {
      if (terms.nodes()[node] == kAlways || network.nodes()[node].fails > 0) continue;
      nodes_.push_back({terms.nodes()[node], {reduced.factor}});
      Setback setback;
      for (const ArcId arc : arcs_from(network, node))
        setback.emplace_back(arc, Fallen{{0, 1}, network.arcs()[arc].probability.works});
      add(block, std::move(setback));
    }
  }
  for (const NodeId source : merged_sources(problem)) {
    meter.spend(timing::kTerm * static_cast<double>(values.size()));
    const std::vector<Fallen> terms = reduced.formula.without(arcs_from(problem.network(), source), values);
    nodes_.push_back({reduced.formula.node(source), terms[reduced.factor_term]});
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
      const std::span<const Term> arcs = reduced.block_terms[block].arcs();
      Setback setback;
      for (ArcId arc = 0; arc < arcs.size(); ++arc) {
        if (terms[arcs[arc]].drop > 0) setback.emplace_back(arc, terms[arcs[arc]]);
      }
      add(block, std::move(setback));
    }
  }
}

void PerfectNodes::add(std::size_t block, Setback setback) {
  if (setback.empty()) return;
  blocks_[block].setbacks.push_back(std::move(setback));
  blocks_[block].owners.push_back(nodes_.size() - 1);
}

// A product falls by each factor's loss, times the earlier factors as they have become and the later as they
// were.
void PerfectNodes::add_slopes(const std::vector<BlockSlopes>& found, std::vector<double>& slopes) const {
  // Of the blocks before each one, and of it and those after it.
  std::vector<double> before(found.size() + 1, 1);
  std::vector<double> onward(found.size() + 1, 1);
  for (std::size_t i = 0, j = found.size(); j-- > 0; ++i) {
    before[i + 1] = before[i] * found[i].reliability;
    onward[j] = onward[j + 1] * found[j].reliability;
  }
  // The factor that is left to each node, and the share of the blocks so far.
  std::vector<double> left;
  for (const auto& [term, factor] : nodes_) {
    slopes[term] += factor.drop * onward.front();
    left.push_back(factor.now.works);
  }
  for (std::size_t block = 0; block < found.size(); ++block) {
    for (std::size_t i = 0; i < found[block].losses.size(); ++i) {
      const std::size_t owner = blocks_[block].owners[i];
      const double loss = found[block].losses[i];
      slopes[nodes_[owner].term] += left[owner] * before[block] * loss * onward[block + 1];
      if (loss > 0) left[owner] *= std::max(0.0, 1 - loss / found[block].reliability);
    }
  }
}

}  // namespace layercut
