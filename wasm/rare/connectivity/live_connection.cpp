#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "cuts/nearest_cut.hpp"
#include "edges/reach_tree.hpp"
#include "rare/live_state.hpp"

namespace layercut {

namespace {

class LiveConnection final : public LiveState {
 public:
  explicit LiveConnection(const PresentEdges& edges)
      : graph_(edges.graph()), from_source_(edges, Side::kSource), nearest_(edges) {}

  void load(EdgeStates& states) override {
    states_ = &states;
    from_source_.plant(graph_.source(), states);
  }

  void set(EdgeId edge, std::uint8_t state) override {
    ++spent_;
    if (std::exchange((*states_)[edge], state) != state)
      from_source_.changed(edge, graph_.tail(edge), graph_.head(edge));
  }

  // The sink that was lost last time is likely to be lost still.
  bool works() override {
    const auto is_reached = [&](NodeId sink) { return from_source_.has(sink); };
    if (!is_reached(lost_)) return false;
    const auto lost = std::find_if_not(graph_.sinks().begin(), graph_.sinks().end(), is_reached);
    spent_ += graph_.sinks().size() / 4;
    if (lost == graph_.sinks().end()) return true;
    lost_ = *lost;
    return false;
  }

  std::uint64_t witness() override { return works() ? 0 : key_of(nearest_.of(from_source_)); }

  [[nodiscard]] std::uint64_t spent() const override {
    return spent_ + from_source_.spent() + nearest_.spent();
  }

 private:
  const EdgeGraph& graph_;
  EdgeStates* states_ = nullptr;
  ReachTree from_source_;
  NearestCut nearest_;
  NodeId lost_ = graph_.sink();
  std::uint64_t spent_ = 0;
};

}  // namespace

std::unique_ptr<LiveState> make_live_connection(const PresentEdges& edges) {
  return std::make_unique<LiveConnection>(edges);
}

}  // namespace layercut
