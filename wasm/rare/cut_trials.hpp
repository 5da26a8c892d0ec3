#pragma once

// A failed state has exactly one witness. So the unreliability is the sum, over the minimal cuts, of the
// chance that the cut brings the system down, times the chance that it is then the witness. A trial draws a
// cut, and the rest as the model says. The rarer failures are, the surer it is to score. The model and the
// list must outlive the trials.

#include <cstdint>
#include <vector>

#include "rare/cut_list.hpp"

namespace layercut {

// The listed cuts, of which there must be one. Each is drawn in proportion to its chance; or, where every cut
// matters, half the draws are shared evenly. No score exceeds 1.
class ListedCutTrials final : public Trials {
 public:
  ListedCutTrials(Model& model, const CutList& list);

  [[nodiscard]] double scale() const override { return scale_; }
  [[nodiscard]] double stake_of(EdgeId edge) const override { return stakes_[edge]; }
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t spent() const override { return model_->spent(); }

 private:
  Model* model_;
  const std::vector<EdgeCut>* cuts_;
  std::vector<double> sums_;
  std::vector<double> weights_;
  std::vector<double> stakes_;
  double scale_ = 0;
};

// The unlisted cuts, drawn by dives, whose scores have no bound. Finding their usual weight looks at about
// `effort` edges. They go by the model's graph, so they do not suit a model with risks.
class DivedCutTrials final : public Trials {
 public:
  DivedCutTrials(Model& model, CutList& list, std::uint64_t effort);

  [[nodiscard]] double scale() const override;
  double draw(Random& random, const StateListener& listener) override;
  [[nodiscard]] std::uint64_t spent() const override { return model_->spent() + list_->tree().spent(); }

 private:
  Model* model_;
  CutList* list_;
  CutDiver diver_;
  // The weight that scores 1.
  double usual_weight_;
};

}  // namespace layercut
