#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "edges/present_edges.hpp"

namespace layercut {

// The edges that each risk holds down while it has struck, in the graph of the problem without its risks.
// Given the risks' states the edges are independent, so all that EdgeGraph says still holds. A node that has
// no edge of its own is held by the edges into it, or the source by those out of it.
//
// EdgeStates then end with one entry for each risk, 0 if it has struck. A held edge is at 0, and its own
// state is not kept: it has no effect, so it can be drawn when the edge is let go.
class EdgeRisks {
 public:
  EdgeRisks(const Network& network, const EdgeGraph& graph);

  [[nodiscard]] bool empty() const { return probabilities_.empty(); }
  [[nodiscard]] std::uint32_t count() const { return static_cast<std::uint32_t>(probabilities_.size()); }
  [[nodiscard]] const std::vector<Probability>& probabilities() const { return probabilities_; }
  // -ln of the chance that it strikes.
  [[nodiscard]] double cost(RiskId risk) const {
    return surprise(probabilities_[risk].fails, probabilities_[risk].works);
  }

  // Each in order, once.
  [[nodiscard]] std::span<const EdgeId> edges(RiskId risk) const { return edges_.of(risk); }
  [[nodiscard]] std::span<const RiskId> of(EdgeId edge) const {
    return empty() ? std::span<const RiskId>() : risks_.of(edge);
  }
  [[nodiscard]] std::vector<RiskId> of_any(std::span<const EdgeId> edges) const;
  [[nodiscard]] bool hold_any(std::span<const EdgeId> edges) const {
    return !empty() &&
           std::any_of(edges.begin(), edges.end(), [&](EdgeId edge) { return !of(edge).empty(); });
  }
  // The sum of the risks' counts of edges.
  [[nodiscard]] std::size_t holds() const { return edges_.all().size(); }

  // A risk's place in a row that has an entry for each edge first, and for each risk last.
  template <class Row>
  [[nodiscard]] std::uint32_t place(RiskId risk, const Row& row) const {
    return static_cast<std::uint32_t>(row.size()) - count() + risk;
  }
  // The row of these chances and then the risks'.
  [[nodiscard]] std::vector<Probability> after(std::vector<Probability> chances) const;

  [[nodiscard]] bool is_held(EdgeId edge, const EdgeStates& states) const {
    const auto risks = of(edge);
    return std::any_of(risks.begin(), risks.end(),
                       [&](RiskId risk) { return states[place(risk, states)] == 0; });
  }
  // Calls `visit(edge)` for each edge of each risk that has struck.
  template <class Visit>
  void for_held(const EdgeStates& states, Visit visit) const {
    for (RiskId risk = 0; risk < count(); ++risk) {
      if (states[place(risk, states)] != 0) continue;
      for (const EdgeId edge : edges(risk)) visit(edge);
    }
  }
  void hold(EdgeStates& states) const {
    for_held(states, [&](EdgeId edge) { states[edge] = 0; });
  }

  // `works` is the chance that none of the edge's risks strikes.
  [[nodiscard]] Probability spares(EdgeId edge) const;

 private:
  std::vector<Probability> probabilities_;
  Lists<EdgeId> edges_;
  Lists<RiskId> risks_;
};

}  // namespace layercut
