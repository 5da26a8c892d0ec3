#include "rare/cut_trials.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace layercut {

ListedCutTrials::ListedCutTrials(Model& model, const CutList& list)
    : model_(&model), cuts_(&list.cuts()), stakes_(model.edges().graph().edge_count()) {
  // Masses are chances times e^offset, which keeps them in range.
  double offset = std::numeric_limits<double>::max();
  for (const EdgeCut& cut : *cuts_) offset = std::min(offset, cut.surprise);
  double total = 0;
  for (const EdgeCut& cut : *cuts_) total += std::exp(offset - cut.surprise);
  const double even = list.aim() == CutList::Aim::kEveryCut ? total / static_cast<double>(cuts_->size()) : 0;
  double sum = 0;
  for (const EdgeCut& cut : *cuts_) {
    const double mass = std::exp(offset - cut.surprise);
    sums_.push_back(sum += mass + even);
    weights_.push_back(mass > 0 ? mass / (mass + even) : 0);
    for (const EdgeId edge : cut.edges) stakes_[edge] = std::max(stakes_[edge], weights_.back());
  }
  scale_ = std::exp(std::log(sum) - offset);
}

double ListedCutTrials::draw(Random& random, const StateListener& listener) {
  const std::size_t index = draw_index(sums_, random);
  return model_->score((*cuts_)[index], weights_[index], random, listener);
}

DivedCutTrials::DivedCutTrials(Model& model, CutList& list, std::uint64_t effort)
    : model_(&model), list_(&list), diver_(list.tree()), usual_weight_(diver_.usual_weight(effort)) {}

// Too small a chance for a double is still an opinion: that nothing is left.
double DivedCutTrials::scale() const {
  if (diver_.empty()) return 0;
  return std::max(std::exp(diver_.log_scale() + model_->allowance()) * usual_weight_,
                  std::numeric_limits<double>::min());
}

double DivedCutTrials::draw(Random& random, const StateListener& listener) {
  const auto dive = diver_.draw(random);
  if (!dive || list_->keys().contains(key_of(dive->cut))) return 0;
  const std::optional<double> surprise = model_->surprise_of(dive->cut);
  const double weight =
      surprise ? dive->weight * std::exp(dive->cut.surprise - model_->allowance() - *surprise) : 0;
  return weight > 0 ? model_->score(dive->cut, weight / usual_weight_, random, listener) : 0;
}

}  // namespace layercut
