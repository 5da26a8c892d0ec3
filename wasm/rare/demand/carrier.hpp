#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "cuts/nearest_cut.hpp"
#include "edges/cost_flow.hpp"
#include "rare/demand/ladders.hpp"
#include "rare/live_state.hpp"

namespace layercut {

// Whether a state meets the demand, kept up to date as switches change. It holds on to a flow that meets the
// demand, or a cut that falls short of it, and searches only when a change spoils that proof. The ladders and
// the edges must outlive it.
class Carrier final : public LiveState {
 public:
  Carrier(const Ladders& ladders, const PresentEdges& edges);

  void load(EdgeStates& states) override;
  void set(SwitchId rung, std::uint8_t state) override;

  bool works() override;
  // Whether the other state of this switch would change that.
  bool decides(SwitchId rung);
  std::uint64_t witness() override;
  // What the flow sends along an edge, in a state that has been found to meet the demand.
  [[nodiscard]] Units carried(EdgeId edge) const { return capacities_[edge] - flow_.room(edge); }

  [[nodiscard]] std::uint64_t spent() const override { return spent_ + flow_.spent() + nearest_.spent(); }

 private:
  // Some nodes, which are forgotten at no cost.
  struct NodeSet {
    std::vector<std::uint64_t> marks;
    std::uint64_t mark = 1;

    void clear() { ++mark; }
    void add(NodeId node) { marks[node] = mark; }
    [[nodiscard]] bool has(NodeId node) const { return marks[node] == mark; }
  };

  // What the proofs in hand say.
  [[nodiscard]] std::optional<bool> proven() const;
  bool search();
  void resize(EdgeId edge);
  // A path of the flow through this edge, or a cycle of it that is in the way.
  std::deque<EdgeId> way_through(EdgeId edge);

  const Ladders* ladders_;
  const EdgeGraph* graph_;
  Units demand_;
  EdgeStates* states_ = nullptr;
  std::vector<Units> capacities_;
  CostFlow flow_;
  CostFlow::Mark no_flow_;
  // The nodes on one side of the cut in hand, and what it carries if there is one.
  Side side_ = Side::kSource;
  NodeSet enclosed_;
  std::optional<Units> cut_carries_;
  NodeSet reached_;
  NearestCut nearest_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
