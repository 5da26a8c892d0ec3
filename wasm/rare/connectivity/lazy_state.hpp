#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "edges/edge_risks.hpp"
#include "rare/trials.hpp"

namespace layercut {

// A random state of the edges and the risks, of which only those that a search asks about are ever drawn. A
// random number is a hash of the trial's key, so asking twice gives the same answer and nothing needs
// clearing.
class LazyState {
 public:
  // Of the edges' own chances, and then the risks'. The risks must outlive this.
  LazyState(const std::vector<Probability>& switches, const EdgeRisks& risks)
      : risks_(&risks), alone_(risks.empty()), fixed_(risks.count()) {
    thresholds_.reserve(switches.size());
    for (const Probability each : switches) thresholds_.push_back(threshold_of(each.fails));
  }

  void redraw(Random& random) {
    key_ = random.bits();
    ++trial_;
  }
  // Until the next draw. 0 if it has struck.
  void fix(RiskId risk, std::uint8_t state) { fixed_[risk] = {trial_, state != 0}; }

  // The trial's `index`-th random number. The switches use those below their count.
  [[nodiscard]] std::uint64_t bits(std::uint64_t index) const {
    return scramble(key_ + index * 0x9e3779b97f4a7c15U);
  }
  [[nodiscard]] bool works_itself(std::uint32_t id) const { return bits(id) >= thresholds_[id]; }
  // Whether none of its risks has struck.
  [[nodiscard]] bool is_spared(EdgeId edge) const {
    if (alone_) return true;
    const auto risks = risks_->of(edge);
    return std::all_of(risks.begin(), risks.end(), [this](RiskId risk) { return holds_off(risk); });
  }
  [[nodiscard]] bool works(EdgeId edge) const { return works_itself(edge) && is_spared(edge); }

  // These risks, and the edges as `works(edge)` has them.
  template <class Works>
  [[nodiscard]] EdgeStates whole(const EdgeGraph& graph, Works works) const {
    EdgeStates states(thresholds_.size());
    for (EdgeId edge = 0; edge < graph.edge_count(); ++edge)
      states[edge] = graph.present(edge) && works(edge) ? 1 : 0;
    for (RiskId risk = 0; risk < risks_->count(); ++risk)
      states[risks_->place(risk, states)] = holds_off(risk) ? 1 : 0;
    return states;
  }

 private:
  struct Fixed {
    std::uint64_t trial = 0;
    bool holds_off = true;
  };

  [[nodiscard]] bool holds_off(RiskId risk) const {
    return fixed_[risk].trial == trial_ ? fixed_[risk].holds_off
                                        : works_itself(risks_->place(risk, thresholds_));
  }

  const EdgeRisks* risks_;
  bool alone_;
  std::vector<std::uint64_t> thresholds_;
  std::vector<Fixed> fixed_;
  std::uint64_t key_ = 0;
  std::uint64_t trial_ = 0;
};

}  // namespace layercut
