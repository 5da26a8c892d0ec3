#include "support/problems.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "sampling/random.hpp"
#include "support/networks.hpp"

namespace layercut::testing {
namespace {

class BruteForce {
 public:
  explicit BruteForce(const Problem& problem)
      : problem_(problem), network_(problem.network()), amounts_(network_.parts().count()) {
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Probability arc = network_.arcs()[id].probability;
      states_.push_back(is_flow(problem) ? problem.states(Parts::arc(id))
                                         : Capacities{{0, arc.fails}, {1, arc.works}});
    }
    for (const Probability node : network_.nodes()) states_.push_back({{0, node.fails}, {1, node.works}});
    for (const Risk& risk : network_.risks())
      states_.push_back({{0, risk.probability.fails}, {1, risk.probability.works}});
  }

  Probability run() {
    Probability total{0, 0};
    std::vector<std::size_t> chosen(states_.size());
    for (auto& states : states_)
      std::erase_if(states, [](CapacityState each) { return each.probability == 0; });
    for (std::size_t carry = 0; carry < states_.size();) {
      double weight = 1;
      for (std::size_t part = 0; part < states_.size(); ++part) {
        weight *= states_[part][chosen[part]].probability;
        amounts_[part] = millionths(states_[part][chosen[part]].capacity);
      }
      strike();
      ((is_flow(problem_) ? carries() : connects()) ? total.works : total.fails) += weight;
      for (carry = 0; carry < states_.size() && ++chosen[carry] == states_[carry].size(); ++carry)
        chosen[carry] = 0;
    }
    return total;
  }

 private:
  static std::int64_t millionths(double amount) { return std::llround(std::min(amount, 1e9) * 1e6); }
  [[nodiscard]] bool works(NodeId node) const { return amounts_[network_.arc_count() + node] > 0; }

  void strike() {
    for (std::size_t id = 0; id < network_.risks().size(); ++id) {
      if (amounts_[network_.arc_count() + network_.node_count() + id] > 0) continue;
      for (const ArcId arc : network_.risks()[id].arcs) amounts_[arc] = 0;
      for (const NodeId node : network_.risks()[id].nodes) amounts_[network_.arc_count() + node] = 0;
    }
  }

  // What the working arcs carry from the nodes of `side` to the others, and the nodes that they lead to.
  [[nodiscard]] std::pair<std::int64_t, std::uint64_t> leaving(std::uint64_t side) const {
    std::int64_t amount = 0;
    std::uint64_t ends = 0;
    for (ArcId id = 0; id < network_.arc_count(); ++id) {
      const Arc& arc = network_.arcs()[id];
      if (amounts_[id] == 0 || !works(arc.from) || !works(arc.to)) continue;
      const auto follow = [&](NodeId from, NodeId to) {
        if ((side >> from & 1U) <= (side >> to & 1U)) return;
        amount += amounts_[id];
        ends |= std::uint64_t{1} << to;
      };
      follow(arc.from, arc.to);
      if (!arc.directed) follow(arc.to, arc.from);
    }
    return {amount, ends};
  }

  [[nodiscard]] std::uint64_t sources() const {
    std::uint64_t set = 0;
    for (const NodeId source : problem_.terminals().sources) set |= std::uint64_t{1} << source;
    return set;
  }

  [[nodiscard]] bool connects() const {
    std::uint64_t reached = sources();
    while (const std::uint64_t more = leaving(reached).second) reached |= more;
    const auto& sinks = problem_.terminals().sinks;
    return std::all_of(sinks.begin(), sinks.end(),
                       [&](NodeId sink) { return works(sink) && (reached >> sink & 1U) != 0; });
  }

  [[nodiscard]] bool carries() const {
    const std::int64_t demand = millionths(problem_.question().as<Demand>().amount);
    const std::uint64_t all = (std::uint64_t{1} << network_.node_count()) - 1;
    const std::uint64_t others = all & ~sources() & ~(std::uint64_t{1} << network_.sink());
    for (std::uint64_t side = others;; side = (side - 1) & others) {
      if (leaving(side | sources()).first < demand) return false;
      if (side == 0) return true;
    }
  }

  const Problem& problem_;
  const Network& network_;
  // By part: the arcs, the nodes, then the risks.
  std::vector<std::vector<CapacityState>> states_;
  std::vector<std::int64_t> amounts_;
};

std::vector<Capacities> random_capacities(std::uint32_t arc_count, Random& random) {
  const auto tenths = [&](std::uint64_t least) {
    return static_cast<double>(least + random.bits() % 2) / 10;
  };
  std::vector<Capacities> capacities(arc_count);
  for (Capacities& each : capacities) {
    if (random.bits() % 8 != 0) each = {{tenths(1 + random.bits() % 3), 1}};
  }
  for (std::uint64_t left = arc_count == 0 ? 0 : random.bits() % 4; left > 0; --left) {
    const double share = static_cast<double>(1 + random.bits() % 7) / 8;
    capacities[random.bits() % arc_count] = {{tenths(1), share}, {tenths(3), 1 - share}};
  }
  return capacities;
}

}  // namespace

Problem every_node(const Network& network) {
  std::vector<NodeId> nodes(network.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  return {network, {{}, nodes}, Connection{}};
}

Problem random_question(const Network& network, Asking asking, std::uint64_t seed) {
  if (asking == Asking::kTwoTerminals) return network;
  Random random(~seed);
  const auto any_node = [&] { return static_cast<NodeId>(random.bits() % network.node_count()); };
  Terminals terminals;
  const bool several_sources = asking == Asking::kSeveralSources || random.bits() % 3 == 0;
  for (std::uint64_t left = several_sources ? 1 + random.bits() % 2 : 0; left > 0; --left) {
    const NodeId node = any_node();
    if (asking != Asking::kFlow || node != network.sink()) terminals.sources.push_back(node);
  }
  for (NodeId node = 0; node < network.node_count(); ++node) {
    if (asking == Asking::kEveryNode || (asking == Asking::kSeveralSinks && random.bits() % 3 == 0))
      terminals.sinks.push_back(node);
  }
  if (asking != Asking::kFlow) return {network, terminals, Connection{}};
  const double amount = static_cast<double>(1 + random.bits() % 5) / 10;
  return {network, terminals, Demand{amount, random_capacities(network.arc_count(), random)}};
}

Problem random_problem(std::uint64_t seed, Asking asking, std::uint32_t most_nodes, std::uint32_t most_arcs) {
  return random_question(random_network(seed, most_nodes, most_arcs), asking, seed);
}

Problem with_risks(const Problem& problem, std::vector<Risk> risks) {
  const Network& network = problem.network();
  return problem.with_network(
      {network.nodes(), network.arcs(), network.source(), network.sink(), std::move(risks)});
}

Problem with_random_risks(const Problem& problem, std::uint64_t seed, std::uint32_t most_risks) {
  constexpr std::array kChances{0.0, 1.0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.9, 0.95, 0.99, 0.999, 0.999999};
  const Network& network = problem.network();
  Random random(derive(seed, 7));
  const auto below = [&](std::size_t count) { return static_cast<std::uint32_t>(random.bits() % count); };
  std::vector<Risk> risks(1 + below(most_risks));
  for (Risk& risk : risks) {
    risk.probability = Probability::of(kChances[below(kChances.size())]);
    for (std::uint32_t left = below(8) == 0 ? below(2) : 2 + below(3); left > 0; --left) {
      if (network.arc_count() == 0 || below(5) == 0) {
        risk.nodes.push_back(below(network.node_count()));
      } else {
        risk.arcs.push_back(below(network.arc_count()));
      }
    }
  }
  return with_risks(problem, std::move(risks));
}

Probability brute_force(const Problem& problem) { return BruteForce(problem).run(); }

Problem with_part(const Problem& problem, Part part, Probability probability) {
  ByPart<Probability> chances = problem.network().probabilities();
  chances[part] = probability;
  return problem.with_network(problem.network().with(chances));
}

Problem clique_with_hub(double p) {
  constexpr NodeId kHub = 20;
  std::vector<Arc> arcs{{0, kHub, Probability::of(p), true}};
  Terminals terminals;
  for (NodeId node = 1; node < kHub; ++node) {
    terminals.sinks.push_back(node);
    arcs.push_back({kHub, node, Probability::of(0.9), true});
    for (NodeId other = 0; other < node; ++other) arcs.push_back({other, node, Probability::of(0.01)});
  }
  return {Network(std::vector<Probability>(kHub + 1), arcs, 0, 1), terminals, Connection{}};
}

}  // namespace layercut::testing
