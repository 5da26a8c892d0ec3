#include "exact/tree/tree_solver.hpp"

#include <utility>

#include "basics/timings.hpp"
#include "exact/tree/circuit.hpp"
#include "exact/tree/tables.hpp"
#include "exact/tree/tree_forecast.hpp"

namespace layercut::tree {
namespace {

// A table with the probability of each state, variant by variant. All are sums of products, so each keeps its
// digits however small it is.
struct Weighed {
  PieceTable table;
  std::vector<double> weights;

  [[nodiscard]] double weight_bytes() const {
    return static_cast<double>(weights.capacity()) * sizeof(double);
  }
  [[nodiscard]] double bytes() const { return table.states.bytes() + weight_bytes(); }
};

Weighed weigh_part(TableMaker& maker, const TreeStep& step, const PartChances& chances,
                   std::vector<Fork>& forks) {
  const std::size_t variants = chances.variants();
  Weighed result{maker.of_part(step, forks), {}};
  result.weights.resize(result.table.states.count() * variants);
  for (const auto [fails, works, share] : forks) {
    for (std::size_t variant = 0; variant < variants; ++variant) {
      result.weights[fails * variants + variant] += share * chances.of(step.part, variant).fails;
      result.weights[works * variants + variant] += share * chances.of(step.part, variant).works;
    }
  }
  return result;
}

Weighed weigh_join(TableMaker& maker, const Weighed& outer, const Weighed& inner, Slots closing,
                   std::size_t variants, Meter& meter, double other_bytes) {
  Weighed result;
  other_bytes += outer.weight_bytes() + inner.weight_bytes();
  const auto take = [&](const PairRow& row) {
    if (result.weights.size() < row.count * variants)
      result.weights.resize((row.count + row.count / 4 + 8) * variants);
    const double* own = &outer.weights[row.outer * variants];
    for (std::size_t i = 0; i < row.inner.size(); ++i) {
      double* sum = &result.weights[row.results[i] * variants];
      const double* other = &inner.weights[row.inner[i] * variants];
      for (std::size_t variant = 0; variant < variants; ++variant)
        sum[variant] += own[variant] * other[variant];
    }
    if (variants > 1)
      meter.spend(static_cast<double>(row.inner.size() * (variants - 1)) * timing::kVariantPair);
    return other_bytes + result.weight_bytes();
  };
  result.table = maker.join(outer.table, inner.table, closing, meter, std::cref(take));
  return result;
}

class TreeSolver : public BlockSolver {
 public:
  TreeSolver(const Problem& block, TreePlan plan, Using use)
      : block_(block), plan_(std::move(plan)), use_(use) {}

  [[nodiscard]] BlockForecast forecast(double pilot_seconds) const override {
    return forecast_tree(block_, plan_, use_, pilot_seconds);
  }

  std::vector<Probability> solve(const PartChances& chances, Meter& meter,
                                 double other_bytes) const override {
    const std::size_t variants = chances.variants();
    const BorderMaker borders(block_, plan_);
    const auto maker = table_maker(block_, borders, use_);
    std::vector<Weighed> stack;
    std::vector<Fork> forks;
    for (const TreeStep& step : plan_.steps) {
      if (step.part != TreeStep::kJoin) {
        stack.push_back(weigh_part(*maker, step, chances, forks));
      } else {
        Weighed inner = std::move(stack.back());
        stack.pop_back();
        other_bytes -= inner.bytes() + stack.back().bytes();
        if (inner.table.states.count() > stack.back().table.states.count()) std::swap(inner, stack.back());
        stack.back() = weigh_join(*maker, stack.back(), inner, step.risks, variants, meter, other_bytes);
      }
      other_bytes += stack.back().bytes();
    }
    const auto& [root, weights] = stack.back();
    std::vector<Probability> results(variants, {0, 0});
    for (StateIndex i = 0; i < root.states.count(); ++i) {
      for (std::size_t variant = 0; variant < variants; ++variant)
        (fate_of(root.states[i]) == Fate::kWorks ? results[variant].works : results[variant].fails) +=
            weights[i * variants + variant];
    }
    return results;
  }

  BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks, Meter& meter,
                            double other_bytes) const override {
    return Circuit(block_, plan_, meter, other_bytes).differentiate(chances, setbacks, meter);
  }

 private:
  const Problem& block_;
  TreePlan plan_;
  Using use_;
};

}  // namespace

std::unique_ptr<BlockSolver> tree_solver(const Problem& block, TreePlan plan, Using use) {
  return std::make_unique<TreeSolver>(block, std::move(plan), use);
}

}  // namespace layercut::tree
