#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "sampling/lanes.hpp"
#include "sampling/search_graph.hpp"

namespace layercut {

// PLSA's verdict for every lane at once.
//
// One sweep from the source to the sink settles most lanes. The rest are searched from both ends in turn, and
// a lane is dropped as soon as the two meet or either runs dry. A failure near one terminal therefore costs a
// few nodes, not a flood of the whole network from the other.
class Reachability {
 public:
  // The graph must outlive this.
  explicit Reachability(const SearchGraph& graph);

  // Those of `trials` in which no path of working arcs leads to the sink.
  Lanes disconnected(std::span<const Lanes> arcs, const Lanes& trials);

 private:
  // A search from one terminal. It visits its waiting nodes in order, turning round at either end.
  struct Side {
    Side(const SearchGraph::Steps& steps_onward, std::uint32_t node_count);

    void start(std::uint32_t terminal, const Lanes& lanes);
    bool next_waiting();
    void spread(const Lanes& lanes, const Lanes* arcs);
    [[nodiscard]] Lanes still_spreading() const;

    const SearchGraph::Steps* steps;
    std::vector<Lanes> reached;
    // The part of `reached` that has not been passed on.
    std::vector<Lanes> fresh;
    std::vector<std::uint64_t> waiting;
    // The nodes whose rows hold anything from this search.
    std::vector<std::uint64_t> touched;
    std::uint32_t at = 0;
    bool ascending = true;
  };

  void sweep(const Lanes* arcs);
  Lanes sweep_until_still(const Lanes* arcs, const Lanes& trials);
  Lanes search_from_both_ends(const Lanes* arcs, Lanes open);

  const SearchGraph* graph_;
  // Lanes in which each node is known to be reached from the source.
  std::vector<Lanes> swept_;
  Side forward_;
  Side backward_;
};

}  // namespace layercut
