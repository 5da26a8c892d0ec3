#include "rare/demand/ladders.hpp"

#include <numeric>
#include <utility>

namespace layercut {

Ladders::Ladders(const EdgeLevels& levels, const EdgeRisks& risks)
    : levels_(&levels), risks_(&risks), switches_(levels.graph().probabilities()), edges_(switches_.size()) {
  std::iota(edges_.begin(), edges_.end(), 0);
  for (EdgeId edge = 0; edge < levels.graph().edge_count(); ++edge) {
    const std::vector<Level>& own = levels.of(edge);
    // The chance of each level or a higher one.
    std::vector<double> from(own.size() + 1);
    for (std::size_t level = own.size(); level-- > 0;) from[level] = from[level + 1] + own[level].chance;
    if (own.size() > 1) rungs_.push(edge);
    for (std::size_t level = 1; level + 1 < own.size(); ++level) {
      rungs_.push(static_cast<SwitchId>(switches_.size()));
      edges_.push_back(edge);
      switches_.push_back(from[level] > 0
                              ? Probability{from[level + 1] / from[level], own[level].chance / from[level]}
                              : Probability{0, 1});
    }
    rungs_.close();
  }
  switches_ = risks.after(std::move(switches_));
  for (const Probability each : switches_) thresholds_.push_back(threshold_of(each.works));
}

void Ladders::draw_all(EdgeStates& states, Random& random) const {
  states.resize(switches_.size());
  const auto draw = [&](SwitchId id) { states[id] = random.bits() < thresholds_[id] ? 1 : 0; };
  for (const SwitchId rung : rungs_.all()) draw(rung);
  for (RiskId risk = 0; risk < risks_->count(); ++risk) draw(risks_->place(risk, states));
}

void Ladders::set_level(EdgeId edge, std::size_t level, EdgeStates& states) const {
  const auto rungs = of(edge);
  for (std::size_t i = 0; i <= level && i < rungs.size(); ++i) states[rungs[i]] = i < level ? 1 : 0;
}

}  // namespace layercut
