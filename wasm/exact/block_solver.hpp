#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "exact/meter.hpp"
#include "reduction/reduce.hpp"

namespace layercut {

// Every term's probability. A pass can carry several such lanes, which share its states.
using TermValues = std::vector<Probability>;

// The probabilities of a block's parts, in each lane.
class PartChances {
 public:
  PartChances(const BlockTerms& terms, const std::vector<TermValues>& lanes)
      : terms_(&terms), lanes_(&lanes) {}

  [[nodiscard]] std::size_t lanes() const { return lanes_->size(); }
  [[nodiscard]] std::size_t parts() const { return terms_->arcs.size() + terms_->nodes.size(); }
  [[nodiscard]] Term term(PartId part) const {
    return part < terms_->arcs.size() ? terms_->arcs[part] : terms_->nodes[part - terms_->arcs.size()];
  }
  [[nodiscard]] Probability of(PartId part, std::size_t lane = 0) const {
    return (*lanes_)[lane][term(part)];
  }

 private:
  const BlockTerms* terms_;
  const std::vector<TermValues>* lanes_;
};

// Time in WebAssembly, and the most memory held at once.
struct Expense {
  double seconds = 0;
  double bytes = 0;
};

// What a solver expects of a block, or of several taken in turn.
struct BlockForecast {
  // With one lane.
  Expense pass;
  // What each further lane adds to that, and what importances add.
  Expense lane;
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
  // dR/dp by part, each to ten digits however small it is.
  std::vector<double> parts;
  // By setback, how far it makes R fall, to as many digits.
  std::vector<double> losses;
};

// A way to solve one block of a reduction, with its plan made. The block must outlive it.
class BlockSolver {
 public:
  BlockSolver() = default;
  BlockSolver(const BlockSolver&) = delete;
  BlockSolver& operator=(const BlockSolver&) = delete;
  virtual ~BlockSolver() = default;

  // Runs the plan for up to `pilot_seconds` of work, and corrects the plan's own guesses by what it saw.
  [[nodiscard]] virtual BlockForecast forecast(double pilot_seconds) const = 0;

  // R in each lane. `other_bytes` is what the caller holds.
  virtual std::vector<Probability> solve(const PartChances& chances, Meter& meter,
                                         double other_bytes) const = 0;
  virtual BlockSlopes differentiate(const PartChances& chances, const std::vector<Setback>& setbacks,
                                    Meter& meter, double other_bytes) const = 0;
};

}  // namespace layercut
