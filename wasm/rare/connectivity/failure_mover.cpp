#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "cuts/nearest_cut.hpp"
#include "edges/reach_tree.hpp"
#include "rare/connectivity/movers.hpp"

namespace layercut {

namespace {

// A node with more edges than this is drawn only in some rounds: it costs much, and seldom changes sides.
constexpr std::size_t kStarDegree = 32;

// A failed state is swept with one of its lost sinks kept lost. That favours the states that lose many, which
// the correction undoes. Single edges cannot move a cut once failures are rare, so each node beside the cut
// is then drawn whole, on either side of it.
class FailureMover final : public Mover {
 public:
  explicit FailureMover(const PresentEdges& edges)
      : edges_(edges),
        graph_(edges.graph()),
        from_source_(edges, Side::kSource),
        to_sink_(edges, Side::kSink),
        nearest_(edges) {
    find_stars();
  }

  double round(EdgeStates& states, Temperature& temperature, Random& random,
               std::vector<SwitchId>& pinned) override {
    from_source_.plant(graph_.source(), states);
    const auto lost_before = static_cast<double>(find_lost_sinks());
    kept_lost_ = lost_[random.bits() % lost_.size()];
    to_sink_.plant(kept_lost_, states);
    draw_edges(states, temperature, random, pinned);
    for (const Star& star : stars_) {
      if (is_between(star.groups) && star.entrance != kept_lost_)
        draw_star(star, states, temperature, random);
    }
    spent_ += edges_.all().size() + graph_.node_count();
    return std::log(lost_before / static_cast<double>(find_lost_sinks()));
  }

  std::uint64_t witness() override { return key_of(nearest_.of(from_source_)); }

  [[nodiscard]] std::uint64_t spent() const override {
    return spent_ + from_source_.spent() + to_sink_.spent() + nearest_.spent();
  }

 private:
  // A path through a node takes an edge of each group in turn: in, across the node if it can fail, and out.
  using Groups = std::array<std::span<const Link>, 3>;

  struct Star {
    NodeId entrance;
    NodeId exit;
    Groups groups;
  };

  // A node that can fail is one star, with its entrance and its exit.
  void find_stars() {
    std::vector<bool> terminal(graph_.node_count());
    terminal[graph_.source()] = true;
    for (const NodeId sink : graph_.sinks()) terminal[sink] = true;
    std::vector<bool> taken(graph_.node_count());
    for (NodeId entrance = 0; entrance < graph_.node_count(); ++entrance) {
      if (entrance == graph_.source() || taken[entrance]) continue;
      const auto out = edges_.out(entrance);
      const bool split = out.size() == 1 && edges_.in(out[0].node).size() == 1 && !terminal[out[0].node];
      const NodeId exit = split ? out[0].node : entrance;
      taken[exit] = true;
      stars_.push_back({entrance, exit, {edges_.in(entrance), split ? out : out.first(0), edges_.out(exit)}});
    }
  }

  std::size_t find_lost_sinks() {
    lost_.clear();
    for (const NodeId sink : graph_.sinks()) {
      if (!from_source_.has(sink)) lost_.push_back(sink);
    }
    return lost_.size();
  }

  void draw_edges(EdgeStates& states, const Temperature& temperature, Random& random,
                  std::vector<SwitchId>& pinned) {
    for (NodeId tail = 0; tail < graph_.node_count(); ++tail) {
      for (const auto [head, edge] : edges_.out(tail)) {
        if (from_source_.has(tail) && to_sink_.has(head)) {
          pinned.push_back(edge);
          continue;
        }
        const std::uint8_t state = temperature.draw(edge, random);
        if (std::exchange(states[edge], state) == state) continue;
        from_source_.changed(edge, tail, head);
        to_sink_.changed(edge, head, tail);
      }
    }
  }

  [[nodiscard]] static bool touches(std::span<const Link> links, const ReachTree& tree) {
    return std::any_of(links.begin(), links.end(), [&](Link link) { return tree.has(link.node); });
  }

  [[nodiscard]] bool is_between(const Groups& groups) const {
    return touches(groups[2], to_sink_) && touches(groups[0], from_source_);
  }

  // Whether a node is drawn depends only on the other edges, as it must if the draw is to be fair.
  void draw_star(const Star& star, EdgeStates& states, const Temperature& temperature, Random& random) {
    const auto& [entrance, exit, groups] = star;
    const std::size_t degree = groups[0].size() + groups[2].size();
    if (degree > kStarDegree && random.bits() % degree >= kStarDegree) return;
    saved_.clear();
    for (const auto links : groups) {
      for (const Link link : links) saved_.emplace_back(link.arc, std::exchange(states[link.arc], 0));
    }
    spent_ += 2 * saved_.size();
    from_source_.loosen(entrance);
    from_source_.loosen(exit);
    to_sink_.loosen(exit);
    to_sink_.loosen(entrance);
    if (is_between(groups)) {
      draw_batched(groups, states, temperature, random);
    } else {
      // Backward, since an edge from the exit to the entrance was saved twice.
      for (std::size_t i = saved_.size(); i-- > 0;) states[saved_[i].first] = saved_[i].second;
    }
    from_source_.offer(entrance);
    to_sink_.offer(exit);
  }

  // Whether an edge of a group is part of a way from the source's side to the sink's.
  [[nodiscard]] bool is_open(std::size_t group, Link link) const {
    return group == 1 || (group == 0 ? from_source_ : to_sink_).has(link.node);
  }

  // Draws the edges on the condition that in some group all the open ones fail. It picks a group by that
  // chance, and tries again if an earlier group has failed too, so that no state is counted twice.
  void draw_batched(const Groups& groups, EdgeStates& states, const Temperature& temperature,
                    Random& random) {
    std::array<double, 3> costs{0, groups[1].empty() ? std::numeric_limits<double>::infinity() : 0, 0};
    for (std::size_t group = 0; group < groups.size(); ++group) {
      for (const Link link : groups[group])
        costs[group] +=
            is_open(group, link) && !temperature.is_held(link.arc) ? temperature.cost(link.arc) : 0;
    }
    const double least = *std::min_element(costs.begin(), costs.end());
    std::array<double, 3> sums{};
    for (std::size_t group = 0; group < groups.size(); ++group)
      sums[group] = (group > 0 ? sums[group - 1] : 0) + std::exp(least - costs[group]);
    for (bool first = false; !first;) {
      const auto blocked = static_cast<std::size_t>(
          std::lower_bound(sums.begin(), sums.end() - 1, random.uniform() * sums.back()) - sums.begin());
      first = true;
      for (std::size_t group = 0; group < groups.size(); ++group) {
        const bool passes = draw_group(group, groups[group], group == blocked, states, temperature, random);
        first = first && (passes || group >= blocked);
      }
    }
  }

  // Returns whether a path can get through the group.
  bool draw_group(std::size_t group, std::span<const Link> links, bool blocked, EdgeStates& states,
                  const Temperature& temperature, Random& random) const {
    bool passes = links.empty();
    for (const Link link : links) {
      const bool open = is_open(group, link);
      states[link.arc] = open && blocked ? 0 : temperature.draw(link.arc, random);
      passes = passes || (open && states[link.arc] != 0);
    }
    return passes;
  }

  const PresentEdges& edges_;
  const EdgeGraph& graph_;
  ReachTree from_source_;
  ReachTree to_sink_;
  NearestCut nearest_;
  std::vector<Star> stars_;
  std::vector<NodeId> lost_;
  NodeId kept_lost_ = 0;
  std::vector<std::pair<EdgeId, std::uint8_t>> saved_;
  std::uint64_t spent_ = 0;
};

}  // namespace

std::unique_ptr<Mover> make_failure_mover(const PresentEdges& edges) {
  return std::make_unique<FailureMover>(edges);
}

}  // namespace layercut
