#include "rare/risks/risk_mover.hpp"

#include <cstdint>
#include <memory>
#include <vector>

#include "rare/risks/risk_flipper.hpp"

namespace layercut {

namespace {

class RiskMover final : public Mover {
 public:
  RiskMover(Model& model, Outcome outcome)
      : risks_(model.risks()),
        favouring_(outcome == Outcome::kWorks ? 1 : 0),
        of_edges_(model.mover(outcome)),
        flipper_(risks_, model.live_state()) {}

  // The edges go first, so that one that a risk lets go is drawn at the temperature that the others are at.
  double round(EdgeStates& states, Temperature& temperature, Random& random,
               std::vector<SwitchId>& pinned) override {
    risks_.hold(states);
    risks_.for_held(states, [&](EdgeId edge) { temperature.hold(edge); });
    const double log_factor = of_edges_->round(states, temperature, random, pinned);
    std::erase_if(pinned, [&](SwitchId id) { return temperature.is_held(id); });
    risks_.for_held(states, [&](EdgeId edge) {
      temperature.let_go(edge);
      ++spent_;
    });
    flipper_.load(states);
    for (RiskId risk = 0; risk < risks_.count(); ++risk) {
      if (!draw(risk, states, temperature, random)) pinned.push_back(risks_.place(risk, states));
    }
    spent_ += 2 * std::uint64_t{risks_.count()};
    return log_factor;
  }

  std::uint64_t witness() override { return flipper_.live().witness(); }
  [[nodiscard]] std::uint64_t spent() const override {
    return spent_ + of_edges_->spent() + flipper_.spent();
  }

 private:
  // Draws the risk afresh, unless it alone decides the outcome.
  bool draw(RiskId risk, const EdgeStates& states, const Temperature& temperature, Random& random) {
    const auto own = [&](EdgeId edge) { return temperature.draw(edge, random) != 0; };
    const SwitchId id = risks_.place(risk, states);
    const std::uint8_t drawn = temperature.draw(id, random);
    if (states[id] != favouring_) {
      if (drawn == favouring_) flipper_.flip(risk, own);
      return true;
    }
    flipper_.flip(risk, own);
    const bool is_free = flipper_.live().works() == (favouring_ != 0);
    if (!is_free || drawn == favouring_) flipper_.undo();
    return is_free;
  }

  const EdgeRisks& risks_;
  std::uint8_t favouring_;
  std::unique_ptr<Mover> of_edges_;
  RiskFlipper flipper_;
  std::uint64_t spent_ = 0;
};

}  // namespace

std::unique_ptr<Mover> mover_with_risks(Model& model, Outcome outcome) {
  return model.risks().empty() ? model.mover(outcome) : std::make_unique<RiskMover>(model, outcome);
}

}  // namespace layercut
