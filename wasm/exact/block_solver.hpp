#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "exact/meter.hpp"
#include "reduction/reduce.hpp"

namespace layercut {

// Every term's probability. A pass can carry several such variants, which share its states.
using TermValues = std::vector<Probability>;

// The probabilities of a block's parts, in each variant.
class PartChances {
 public:
  PartChances(const BlockTerms& terms, const std::vector<TermValues>& variants)
      : terms_(&terms), variants_(&variants) {}

  [[nodiscard]] std::size_t variants() const { return variants_->size(); }
  [[nodiscard]] Parts parts() const { return terms_->parts(); }
  [[nodiscard]] Term term(Part part) const { return (*terms_)[part]; }
  [[nodiscard]] Probability of(Part part, std::size_t variant = 0) const {
    return (*variants_)[variant][term(part)];
  }

 private:
  const BlockTerms* terms_;
  const std::vector<TermValues>* variants_;
};

// Time in WebAssembly, and the most memory held at once.
struct Expense {
  double seconds = 0;
  double bytes = 0;
};

// What a solver expects of a block, or of several taken in turn.
struct BlockForecast {
  // With one variant.
  Expense pass;
  // What each further variant adds to that, and what importances add.
  Expense variant;
  Expense slopes;
  // In the fullest table.
  double states = 0;
  // The most nodes that a state speaks of.
  std::uint32_t width = 0;
};

// More memory than any limit allows: the forecast for a plan that its solver cannot run.
constexpr double kHopelessBytes = 1e12;

// One or more of a block's arcs, made worse together. That is how a node that never fails, and so is in no
// state, is failed: it is then as good as a node whose arcs have all failed.
using Setback = std::vector<std::pair<ArcId, Fallen>>;

struct BlockSlopes {
  double reliability = 0;
  // dR/dp, each to ten digits however small it is.
  ByPart<double> parts;
  // By setback, how far it makes R fall, to as many digits.
  std::vector<double> losses;
};

// A way to solve one block of a reduction, with its plan made. The block must outlive it.
class BlockSolver {
 public:
  virtual ~BlockSolver() = default;

  // Runs the plan for up to `pilot_seconds` of effort, and corrects the plan's own guesses by what it saw.
  [[nodiscard]] virtual BlockForecast forecast(double pilot_seconds) const = 0;

  // R in each variant. `other_bytes` is what the caller holds.
  virtual std::vector<Probability> solve(const PartChances& chances, Meter& meter,
                                         double other_bytes) const = 0;
  virtual BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks,
                                    Meter& meter, double other_bytes) const = 0;
};

}  // namespace layercut
