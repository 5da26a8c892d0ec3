#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "bounds/disjoint_cuts.hpp"
#include "network/risks.hpp"
#include "rare/demand/carrier.hpp"
#include "rare/model.hpp"
#include "rare/risks/cut_diagram.hpp"

namespace layercut {

namespace {

// A cut's table is made afresh for each trial. A larger one takes longer, and rounds the capacities less.
constexpr std::size_t kCellsOfATrial = std::size_t{1} << 15;

CutCapacity table_of(const EdgeLevels& levels, std::span<const EdgeId> cut, Outcome outcome,
                     std::size_t cells) {
  std::vector<std::vector<Level>> each;
  for (const EdgeId edge : cut) each.push_back(levels.of(edge));
  return {std::move(each), levels.demand(), outcome, cells};
}

void draw_cut(const Ladders& ladders, std::span<const EdgeId> cut, const CutCapacity& table,
              EdgeStates& states, Random& random) {
  table.draw(ladders.levels().demand(), random,
             [&](std::size_t place, std::uint32_t level) { ladders.set_level(cut[place], level, states); });
}

// Each edge fails as often as it does with its risks, but alone.
StandIn stand_in_alone(EdgeLevels levels, const EdgeRisks& risks, std::uint64_t effort) {
  for (EdgeId edge = 0; edge < levels.graph().edge_count(); ++edge) {
    if (!risks.of(edge).empty()) levels.put_in_series(edge, risks.spares(edge));
  }
  return stand_in_for(levels, Shortfall::kAnyWay, effort);
}

// Ordinary states, on the condition that each of some disjoint cuts could carry the demand but for its risks.
class CarryingTrials final : public Trials {
 public:
  CarryingTrials(const Ladders& ladders, const PresentEdges& edges, const DisjointCuts& family,
                 Outcome outcome)
      : ladders_(ladders), cuts_(family.cuts), outcome_(outcome), carrier_(ladders, edges) {
    for (const auto& cut : cuts_) {
      tables_.push_back(table_of(ladders.levels(), cut, Outcome::kWorks, CutCapacity::kCells / cuts_.size()));
      all_carry_ = in_series(all_carry_, tables_.back().carries(ladders.levels().demand()));
    }
  }

  [[nodiscard]] Probability all_carry() const { return all_carry_; }
  [[nodiscard]] double scale() const override { return all_carry_.works; }

  double draw(Random& random, const StateListener& listener) override {
    ladders_.draw_all(states_, random);
    for (std::size_t i = 0; i < cuts_.size(); ++i) draw_cut(ladders_, cuts_[i], tables_[i], states_, random);
    spent_ += states_.size();
    ladders_.risks().hold(states_);
    carrier_.load(states_);
    if (carrier_.works() != (outcome_ == Outcome::kWorks)) return 0;
    if (listener) listener(1, states_);
    return 1;
  }

  [[nodiscard]] std::uint64_t spent() const override { return spent_ + carrier_.spent(); }

 private:
  const Ladders& ladders_;
  const std::vector<std::vector<EdgeId>>& cuts_;
  Outcome outcome_;
  std::vector<CutCapacity> tables_;
  Probability all_carry_;
  Carrier carrier_;
  EdgeStates states_;
  std::uint64_t spent_ = 0;
};

class DemandMover final : public Mover {
 public:
  DemandMover(const Ladders& ladders, const PresentEdges& edges)
      : ladders_(ladders), edges_(edges), carrier_(ladders, edges) {}

  double round(EdgeStates& states, Temperature& temperature, Random& random,
               std::vector<SwitchId>& pinned) override {
    carrier_.load(states);
    for (const Link link : edges_.all()) {
      for (const SwitchId rung : ladders_.of(link.arc)) {
        if (carrier_.decides(rung)) {
          pinned.push_back(rung);
        } else {
          carrier_.set(rung, temperature.draw(rung, random));
        }
      }
    }
    spent_ += 3 * states.size();
    return 0;
  }

  std::uint64_t witness() override { return carrier_.witness(); }
  [[nodiscard]] std::uint64_t spent() const override { return spent_ + carrier_.spent(); }

 private:
  const Ladders& ladders_;
  const PresentEdges& edges_;
  Carrier carrier_;
  std::uint64_t spent_ = 0;
};

// The maximum flow meets the demand. Likely cuts are looked for in a stand-in, and then weighed exactly.
class DemandModel final : public Model {
 public:
  DemandModel(const Problem& problem, std::uint64_t effort)
      : levels_(without_risks(problem)),
        risks_(problem.network(), levels_.graph()),
        ladders_(levels_, risks_),
        stand_in_(stand_in_alone(levels_, risks_, effort)),
        edges_(stand_in_.graph),
        families_(find_disjoint_cuts(stand_in_.graph, effort)),
        obvious_(find_obvious_cuts(stand_in_.graph, families_, effort)),
        carrier_(ladders_, edges_),
        pivoting_(carrier_) {}

  [[nodiscard]] const std::vector<Probability>& switches() const override { return ladders_.switches(); }
  [[nodiscard]] const EdgeRisks& risks() const override { return risks_; }
  [[nodiscard]] std::vector<SwitchId> switches_of(std::span<const EdgeId> edges) const override {
    std::vector<SwitchId> ids;
    for (const EdgeId edge : edges) ids.insert(ids.end(), ladders_.of(edge).begin(), ladders_.of(edge).end());
    for (const RiskId risk : risks_.of_any(edges)) ids.push_back(risks_.place(risk, switches()));
    return ids;
  }
  [[nodiscard]] const PresentEdges& edges() const override { return edges_; }
  [[nodiscard]] double allowance() const override { return stand_in_.allowance; }
  [[nodiscard]] const std::vector<std::vector<EdgeId>>& obvious_cuts() const override { return obvious_; }

  Conditioned conditioned(Outcome outcome) override {
    auto trials = std::make_unique<CarryingTrials>(ladders_, edges_, families_.front(), outcome);
    const double known = outcome == Outcome::kFails ? trials->all_carry().fails : 0;
    return {known, std::move(trials)};
  }

  std::unique_ptr<Trials> walks(std::uint64_t /*effort*/) override { return nullptr; }

  std::optional<double> surprise_of(const EdgeCut& cut) override {
    if (risks_.hold_any(cut.edges)) {
      const auto levels = [this](EdgeId edge) { return levels_.of(edge); };
      return diagrams_.surprise_of(cut, risks_, [&] {
        return CutDiagram::Question{cut.edges, levels, levels_.demand()};
      });
    }
    const Probability chance = short_table(cut.edges).carries(levels_.demand());
    return surprise(chance.fails, chance.works);
  }

  double score(const EdgeCut& cut, double weight, Random& random, const StateListener& listener) override {
    ladders_.draw_all(states_, random);
    if (risks_.hold_any(cut.edges)) {
      diagrams_.draw(
          cut, random,
          [this](RiskId risk, std::uint8_t state) { states_[risks_.place(risk, states_)] = state; },
          [this](EdgeId edge, std::uint32_t level) { ladders_.set_level(edge, level, states_); });
    } else {
      draw_cut(ladders_, cut.edges, short_table(cut.edges), states_, random);
    }
    spent_ += states_.size();
    ladders_.risks().hold(states_);
    carrier_.load(states_);
    if (carrier_.witness() != key_of(cut)) return 0;
    if (listener) listener(weight, states_);
    return weight;
  }

  std::unique_ptr<Mover> mover(Outcome /*outcome*/) override {
    return std::make_unique<DemandMover>(ladders_, edges_);
  }

  [[nodiscard]] std::unique_ptr<LiveState> live_state() const override {
    return std::make_unique<Carrier>(ladders_, edges_);
  }

  // A working state needs a search for each edge that carries flow.
  std::uint64_t searching_of_a_round(Outcome outcome) override {
    return outcome == Outcome::kFails ? 0 : disjoint_flows(0).front().size() * edges_.all().size() / 4;
  }

  std::vector<std::vector<EdgeId>> ways(std::uint64_t effort) override { return disjoint_flows(effort); }

  const std::vector<EdgeId>& pivots(const EdgeStates& states, std::uint64_t& spent) override {
    EdgeStates own = states;
    const std::uint64_t start = pivoting_.spent();
    pivoting_.load(own);
    pivots_.clear();
    for (const Link link : edges_.all()) {
      if (pivoting_.decides(link.arc)) pivots_.push_back(link.arc);
    }
    spent += pivoting_.spent() - start;
    return pivots_;
  }

  [[nodiscard]] std::uint64_t spent() const override { return spent_ + carrier_.spent() + diagrams_.spent(); }

 private:
  CutCapacity short_table(std::span<const EdgeId> cut) {
    CutCapacity table = table_of(levels_, cut, Outcome::kFails, kCellsOfATrial);
    spent_ += table.cells() + 10 * cut.size();
    return table;
  }

  std::vector<std::vector<EdgeId>> disjoint_flows(std::uint64_t effort) {
    states_.clear();
    for (const Probability each : switches()) states_.push_back(each.works > 0 ? 1 : 0);
    carrier_.load(states_);
    std::vector<std::vector<EdgeId>> flows;
    for (const std::uint64_t end = spent() + effort; (flows.empty() || spent() < end) && carrier_.works();) {
      std::vector<EdgeId>& flow = flows.emplace_back();
      for (const Link link : edges_.all()) {
        if (carrier_.carried(link.arc) > 0) flow.push_back(link.arc);
      }
      for (const EdgeId edge : flow) {
        for (const SwitchId rung : ladders_.of(edge)) {
          if (switches()[rung].fails > 0 || !risks_.of(edge).empty()) carrier_.set(rung, 0);
        }
      }
      spent_ += states_.size();
    }
    return flows;
  }

  EdgeLevels levels_;
  EdgeRisks risks_;
  Ladders ladders_;
  StandIn stand_in_;
  PresentEdges edges_;
  std::vector<DisjointCuts> families_;
  std::vector<std::vector<EdgeId>> obvious_;
  Carrier carrier_;
  Carrier pivoting_;
  EdgeStates states_;
  std::vector<EdgeId> pivots_;
  CutDiagrams diagrams_;
  std::uint64_t spent_ = 0;
};

}  // namespace

std::unique_ptr<Model> make_demand_model(const Problem& problem, std::uint64_t effort) {
  return std::make_unique<DemandModel>(problem, effort);
}

}  // namespace layercut
