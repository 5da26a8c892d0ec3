#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "capacity/cut_capacity.hpp"
#include "cuts/cut_walk.hpp"
#include "edges/edge_risks.hpp"

namespace layercut {

// The ways in which a cut falls short of a need, where its edges share risks. It is a decision diagram that
// takes the edges in turn, each after its risks, and remembers only the room that is left and the struck
// risks that hold edges still to come. So its size follows how the risks overlap, and not their number.
class CutDiagram {
 public:
  struct Question {
    std::span<const EdgeId> edges;
    // An edge's own levels, rising from the failed one.
    std::function<std::vector<Level>(EdgeId)> levels;
    Units need = 1;
    // Only the states in which none of these strikes are counted. In order.
    std::vector<RiskId> ruled_out = {};
  };

  // Nothing if it would be too large. Capacities may be rounded down to keep it small, which admits a few
  // states that just meet the need. Adds to `spent`.
  static std::optional<CutDiagram> of(const Question& question, const EdgeRisks& risks, std::uint64_t& spent);

  [[nodiscard]] double chance() const { return chances_.front(); }
  [[nodiscard]] std::size_t steps() const { return steps_.size(); }

  // Draws on the condition that the cut falls short, whose chance must be above 0. Calls
  // `set_risk(risk, state)` for each of its risks and `set_edge(edge, own level)` for each of its edges.
  template <class SetRisk, class SetEdge>
  void draw(Random& random, SetRisk set_risk, SetEdge set_edge) const {
    std::uint32_t node = 0;
    for (const Step& step : steps_) {
      const std::uint32_t level = pick(step, node, random.uniform());
      step.is_risk ? set_risk(step.id, static_cast<std::uint8_t>(level)) : set_edge(step.id, level);
      node = child(step, node, level);
    }
  }

 private:
  static constexpr std::uint32_t kMeetsNeed = UINT32_MAX;

  // The struck risks, and what the edges so far leave of the need.
  using State = std::pair<std::uint64_t, Units>;

  struct Step {
    bool is_risk;
    std::uint32_t id;
    std::vector<Level> levels;
    // Bits of the struck risks: a risk's own, or those that hold an edge; and those that then hold no more.
    std::uint64_t bits = 0;
    std::uint64_t done = 0;
    std::uint32_t first_node = 0;
    std::uint32_t first_child = 0;

    [[nodiscard]] State after(State state, std::uint32_t level, Units need, Units grain) const;
  };

  bool plan(const Question& question, const EdgeRisks& risks);
  bool build(Units need, Units grain, std::uint64_t& spent);
  void add_up(std::uint32_t last_nodes, std::uint32_t nodes);

  [[nodiscard]] std::uint32_t child(const Step& step, std::uint32_t node, std::uint32_t level) const {
    return children_[step.first_child + (node - step.first_node) * step.levels.size() + level];
  }
  [[nodiscard]] double chance_by(const Step& step, std::uint32_t node, std::uint32_t level) const {
    const std::uint32_t next = child(step, node, level);
    return next == kMeetsNeed ? 0 : step.levels[level].chance * chances_[next];
  }
  [[nodiscard]] std::uint32_t pick(const Step& step, std::uint32_t node, double uniform) const;

  std::vector<Step> steps_;
  std::vector<std::uint32_t> children_;
  // By node: of falling short from there on.
  std::vector<double> chances_;
};

// The diagrams of the cuts that have been weighed, kept for their trials.
class CutDiagrams {
 public:
  // -ln of the diagram's chance; nothing if the cut has none. `ask()` gives the Question of a new cut.
  template <class Ask>
  std::optional<double> surprise_of(const EdgeCut& cut, const EdgeRisks& risks, Ask ask) {
    const auto [place, is_new] = diagrams_.try_emplace(key_of(cut));
    if (is_new) place->second = CutDiagram::of(ask(), risks, spent_);
    if (!place->second) return std::nullopt;
    return surprise(place->second->chance(), 1 - place->second->chance());
  }

  // Of a cut whose surprise was found to be finite. See CutDiagram::draw.
  template <class SetRisk, class SetEdge>
  void draw(const EdgeCut& cut, Random& random, SetRisk set_risk, SetEdge set_edge) {
    const CutDiagram& diagram = diagrams_.at(key_of(cut)).value();
    spent_ += 2 * diagram.steps();
    diagram.draw(random, set_risk, set_edge);
  }

  // In edges looked at.
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  std::unordered_map<std::uint64_t, std::optional<CutDiagram>> diagrams_;
  std::uint64_t spent_ = 0;
};

}  // namespace layercut
