#pragma once

#include <cstdint>

#include "estimators/rare/cut_sampler.hpp"
#include "estimators/rare/lazy_state.hpp"
#include "estimators/rare/trials.hpp"

namespace layercut {

// A disconnected state has exactly one minimal cut that has failed whole and whose tails the source all
// reaches: the failed cut nearest the source. So the unreliability is the sum, over the minimal cuts, of
// Pr(0(C)) times the chance that the source reaches every tail of C. A trial draws a cut, draws the other
// edges as they are, and scores the cut's weight if its tails are reached. The rarer failures are, the surer
// that is. The graph must outlive the trials.
class CutTrials final : public Trials {
 public:
  CutTrials(const FlowGraph& graph, const Network& network, std::uint64_t effort)
      : graph_(&graph),
        sampler_(graph, CutSampler::Aim::kTotal, effort),
        state_(graph, network),
        from_source_(graph, Side::kSource) {}

  [[nodiscard]] Frame frame() const override { return {0, 1 - sampler_.scale(), sampler_.scale()}; }

  double draw(Random& random) override {
    const auto [cut, weight] = sampler_.draw(random);
    if (cut == nullptr) return 0;
    state_.redraw(random);
    const auto works = [this](EdgeId edge) { return state_.works(edge); };
    return reaches_tails(*graph_, *cut, from_source_, works) ? weight : 0;
  }

  [[nodiscard]] std::uint64_t work() const override { return sampler_.work() + from_source_.work(); }

 private:
  const FlowGraph* graph_;
  CutSampler sampler_;
  LazyState state_;
  Reach from_source_;
};

}  // namespace layercut
