#include "exact/tree/circuit.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "basics/timings.hpp"

namespace layercut::tree {
namespace {

// Tried in turn, as each costs about its square. The last resolves more than a double can hold.
constexpr std::array<std::size_t, 4> kDigits{6, 10, 18, FixedPoint::kMostDigits};
constexpr double kRelativeError = 1e-11;

// A weight, and a chance of going on to work.
double bytes_per_state(std::size_t digits) { return 2 * sizeof(Limb) * static_cast<double>(digits); }

}  // namespace

Expense Circuit::expense(double states, double pairs) {
  return {pairs * timing::slope_pair(kDigits[0]),
          pairs * sizeof(StateIndex) + states * (sizeof(Stretch) + bytes_per_state(kDigits[0]))};
}

Circuit::Circuit(const Problem& block, const TreePlan& plan, Meter& meter, double other_bytes)
    : gate_of_arc_(block.network().arc_count()),
      bytes_(other_bytes + static_cast<double>(plan.steps.size()) * 2 * sizeof(Gate)) {
  const BorderMaker borders(block, plan);
  const auto maker = table_maker(block, borders, Using::kShapeOnly);
  // Each table, with its gate.
  std::vector<std::pair<PieceTable, std::size_t>> stack;
  gates_.reserve(plan.steps.size());
  for (const TreeStep& step : plan.steps) {
    const std::size_t id = gates_.size();
    Gate& gate = gates_.emplace_back();
    gate.part = step.part;
    gate.first = states_;
    if (step.part != TreeStep::kJoin) {
      stack.emplace_back(maker->of_part(step, gate.forks), id);
      if (const auto arc = block.network().parts().as_arc(step.part)) gate_of_arc_[*arc] = id;
    } else {
      auto inner = std::move(stack.back());
      stack.pop_back();
      if (inner.first.states.count() > stack.back().first.states.count()) std::swap(inner, stack.back());
      gate.outer = gates_[stack.back().second].first;
      gate.inner = gates_[inner.second].first;
      gates_[stack.back().second].parent = gates_[inner.second].parent = id;
      stack.back() = {record_join(*maker, stack.back().first, inner.first, step.risks, meter, gate), id};
    }
    gate.count = stack.back().first.states.count();
    states_ += gate.count;
  }
  const PieceTable& root = stack.back().first;
  for (StateIndex i = 0; i < root.states.count(); ++i) {
    if (fate_of(root.states[i]) == Fate::kWorks) working_.push_back(gates_.back().first + i);
  }
}

PieceTable Circuit::record_join(TableMaker& maker, const PieceTable& outer, const PieceTable& inner,
                                Slots closing, Meter& meter, Gate& gate) {
  // Rows that share one inner state share them all, so a stretch is known by its first.
  std::vector<Stretch> by_first(inner.states.count());
  gate.rows.reserve(outer.states.count());
  const auto held = [&] {
    return static_cast<double>(gate.rows.capacity()) * sizeof(Stretch) +
           static_cast<double>(gate.results.capacity()) * sizeof(StateIndex);
  };
  PieceTable table = maker.join(outer, inner, closing, meter, [&](const PairRow& row) {
    if (!row.inner.empty() && by_first[row.inner[0]].count == 0) {
      by_first[row.inner[0]] = {static_cast<std::uint32_t>(gate.partners.size()),
                                static_cast<std::uint32_t>(row.inner.size())};
      gate.partners.insert(gate.partners.end(), row.inner.begin(), row.inner.end());
    }
    gate.rows.push_back(row.inner.empty() ? Stretch{} : by_first[row.inner[0]]);
    gate.results.insert(gate.results.end(), row.results.begin(), row.results.end());
    return bytes_ + 2 * held() + static_cast<double>(states_) * bytes_per_state(kDigits[0]);
  });
  gate.results.shrink_to_fit();
  bytes_ += held();
  pairs_ += static_cast<double>(gate.results.size());
  return table;
}

template <class Visit>
void Circuit::each_pair(const Gate& gate, Visit visit) {
  const StateIndex* result = gate.results.data();
  for (std::size_t outer = 0; outer < gate.rows.size(); ++outer) {
    const auto [begin, count] = gate.rows[outer];
    for (std::uint32_t i = begin; i < begin + count; ++i)
      visit(gate.outer + outer, gate.inner + gate.partners[i], gate.first + *result++);
  }
}

template <class Numbers>
BlockSlopes Circuit::walk(const Numbers& numbers, const PartChances& chances,
                          const std::vector<Setback>& setbacks, Meter& meter) const {
  const std::size_t digits = numbers.digits();
  meter.hold(bytes_ + static_cast<double>(states_) * bytes_per_state(digits));
  // One more state, which stays 0.
  std::vector<Limb> all_weights((states_ + 1) * digits);
  std::vector<Limb> all_prospects(states_ * digits);
  const auto weight = [&](std::size_t state) { return &all_weights[state * digits]; };
  const auto prospect = [&](std::size_t state) { return &all_prospects[state * digits]; };
  const auto spend = [&](const Gate& gate, double products) {
    meter.spend(static_cast<double>(gate.results.size()) * timing::slope_pair(digits) * products / 3);
  };

  for (const Gate& gate : gates_) {
    spend(gate, 1);
    for (const auto [fails, works, share] : gate.forks) {
      numbers.add(weight(gate.first + fails), share * chances.of(gate.part).fails);
      numbers.add(weight(gate.first + works), share * chances.of(gate.part).works);
    }
    each_pair(gate, [&](std::size_t a, std::size_t b, std::size_t joint) {
      numbers.add_product(weight(joint), weight(a), weight(b));
    });
  }
  BlockSlopes result{0, ByPart<double>(chances.parts()), {}};
  for (const std::size_t state : working_) {
    numbers.add(prospect(state), 1);
    result.reliability = numbers.excess(weight(state), weight(states_));
  }
  for (std::size_t i = gates_.size(); i-- > 0;) {
    const Gate& gate = gates_[i];
    spend(gate, 2);
    for (const auto [fails, works, share] : gate.forks)
      result.parts[gate.part] +=
          share * numbers.excess(prospect(gate.first + works), prospect(gate.first + fails));
    each_pair(gate, [&](std::size_t a, std::size_t b, std::size_t joint) {
      numbers.add_product(prospect(a), weight(b), prospect(joint));
      numbers.add_product(prospect(b), weight(a), prospect(joint));
    });
  }
  for (const Setback& setback : setbacks)
    result.losses.push_back(loss(numbers, setback, weight(0), prospect(0), meter));
  return result;
}

template <class Numbers>
double Circuit::join_sparse(const Numbers& numbers, const Gate& gate, const Limb* outer, const Limb* inner,
                            Limb* joint) {
  const std::size_t digits = numbers.digits();
  const auto is_zero = [&](const Limb* number) {
    return std::all_of(number, number + digits, [](Limb limb) { return limb == 0; });
  };
  const StateIndex* results = gate.results.data();
  double products = 0;
  for (const auto [begin, count] : gate.rows) {
    for (std::uint32_t i = 0, end = is_zero(outer) ? 0 : count; i < end; ++i) {
      const Limb* partner = inner + gate.partners[begin + i] * digits;
      if (is_zero(partner)) continue;
      numbers.add_product(joint + results[i] * digits, outer, partner);
      ++products;
    }
    outer += digits;
    results += count;
  }
  return products;
}

// Weighs again only the pieces from its arcs up to the first that holds them all. Where the arcs fail, few
// states are left with any weight.
template <class Numbers>
double Circuit::loss(const Numbers& numbers, const Setback& setback, const Limb* weights,
                     const Limb* prospects, Meter& meter) const {
  const std::size_t digits = numbers.digits();
  // New weights that await their join, by where their states start.
  std::map<std::size_t, std::vector<Limb>> changed;
  const auto weights_from = [&](std::size_t first) {
    const auto found = changed.find(first);
    return found == changed.end() ? weights + first * digits : found->second.data();
  };
  // The gates to weigh again, and an arc's drop.
  std::map<std::size_t, double> waiting;
  for (const auto& [arc, fallen] : setback) waiting.emplace(gate_of_arc_[arc], fallen.drop);
  while (!waiting.empty()) {
    const auto [id, drop] = *waiting.begin();
    waiting.erase(id);
    const Gate& gate = gates_[id];
    std::vector<Limb> own(gate.count * digits);
    // An arc's two chances need not sum to 1 in all these digits, so the drop is moved from one to the other.
    if (!gate.forks.empty()) std::copy_n(weights + gate.first * digits, own.size(), own.begin());
    for (const auto [fails, works, share] : gate.forks) {
      numbers.add(&own[fails * digits], share * drop);
      numbers.subtract(&own[works * digits], share * drop);
    }
    if (gate.part == TreeStep::kJoin) {
      const double products =
          join_sparse(numbers, gate, weights_from(gate.outer), weights_from(gate.inner), own.data());
      meter.spend(products * timing::slope_pair(digits) / 3);
      changed.erase(gate.outer);
      changed.erase(gate.inner);
    }
    if (!waiting.empty()) {
      changed.emplace(gate.first, std::move(own));
      waiting.emplace(gate.parent, 0);
      continue;
    }
    std::vector<Limb> sums(2 * digits);
    for (std::size_t i = 0, at = gate.first * digits; i < gate.count; ++i, at += digits) {
      numbers.add_product(sums.data(), weights + at, prospects + at);
      numbers.add_product(&sums[digits], &own[i * digits], prospects + at);
    }
    meter.spend(static_cast<double>(gate.count) * timing::slope_pair(digits) * 2 / 3);
    return numbers.excess(sums.data(), &sums[digits]);
  }
  return 0;
}

BlockSlopes Circuit::differentiate(const PartChances& chances, const std::vector<Setback>& setbacks,
                                   Meter& meter) const {
  const BlockSlopes possible = walk(Residues(), chances, setbacks, meter);
  BlockSlopes result;
  for (const std::size_t digits : kDigits) {
    const FixedPoint numbers(digits);
    result = walk(numbers, chances, setbacks, meter);
    const double error = 8 * numbers.rounding() * (pairs_ + static_cast<double>(states_));
    bool resolved = true;
    const auto check = [&](double& value, double is_possible) {
      if (value * kRelativeError >= error) return;
      if (is_possible == 0) value = 0;
      resolved = resolved && is_possible == 0;
    };
    check(result.reliability, possible.reliability);
    for (const Part part : chances.parts()) check(result.parts[part], possible.parts[part]);
    for (std::size_t i = 0; i < setbacks.size(); ++i) check(result.losses[i], possible.losses[i]);
    if (resolved) break;
  }
  return result;
}

}  // namespace layercut::tree
