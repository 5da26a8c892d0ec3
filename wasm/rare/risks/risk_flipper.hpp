#pragma once

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "edges/edge_risks.hpp"
#include "rare/live_state.hpp"

namespace layercut {

// Gives the risks of a state their other states, one at a time. `own(edge)` draws the own state of an edge
// that is let go. The risks must outlive it.
class RiskFlipper {
 public:
  RiskFlipper(const EdgeRisks& risks, std::unique_ptr<LiveState> live)
      : risks_(&risks), live_(std::move(live)) {}

  // Its held edges must be at 0.
  void load(EdgeStates& states) {
    states_ = &states;
    live_->load(states);
  }
  [[nodiscard]] LiveState& live() const { return *live_; }

  template <class Own>
  void flip(RiskId risk, Own own) {
    flipped_ = risks_->place(risk, *states_);
    changed_.clear();
    const bool strikes = ((*states_)[flipped_] ^= 1U) == 0;
    for (const EdgeId edge : risks_->edges(risk)) {
      const bool works = !strikes && !risks_->is_held(edge, *states_) && own(edge);
      if (works == ((*states_)[edge] != 0)) continue;
      changed_.push_back(edge);
      live_->set(edge, works ? 1 : 0);
    }
    spent_ += 2 * risks_->edges(risk).size();
  }

  // Takes the last flip back.
  void undo() {
    (*states_)[flipped_] ^= 1U;
    for (const EdgeId edge : changed_) live_->set(edge, (*states_)[edge] ^ 1U);
  }

  // The risks whose other state would change the outcome of these states, which it loads.
  template <class Own>
  std::vector<RiskId> pivots(EdgeStates& states, Own own) {
    load(states);
    const bool works = live_->works();
    std::vector<RiskId> found;
    for (RiskId risk = 0; risk < risks_->count(); ++risk) {
      if ((states[risks_->place(risk, states)] != 0) != works) continue;
      flip(risk, own);
      if (live_->works() != works) found.push_back(risk);
      undo();
    }
    spent_ += risks_->count();
    return found;
  }

  // Edges looked at so far.
  [[nodiscard]] std::uint64_t spent() const { return spent_ + live_->spent(); }

 private:
  const EdgeRisks* risks_;
  std::unique_ptr<LiveState> live_;
  EdgeStates* states_ = nullptr;
  std::uint32_t flipped_ = 0;
  std::vector<EdgeId> changed_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
