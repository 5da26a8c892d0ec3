#include "sampling/two_ended_search.hpp"

#include <algorithm>
#include <span>

namespace layercut {
namespace {

// "Close by" is this share of the nodes, scanned for at most this many rounds. More settles few more lanes.
constexpr double kNearShare = 0.04;
constexpr int kNearRounds = 4;
// A folded front holds this share. Less makes a round quicker, and leaves more lanes in which the two pass
// by.
constexpr double kFarShare = 0.9;
// A front takes about this many rounds to get there, so until then the rounds stop short.
constexpr std::size_t kGrowingRounds = 6;
// A folded round from both ends, for each step of the graph, in steps of a lone search.
constexpr double kFoldedStepCost = 0.4;
// About how many more rounds the last lanes would need.
constexpr double kRoundsToFinish = 1.5;

constexpr std::uint32_t kNone = SearchGraph::kNone;

}  // namespace

template <class Row>
std::vector<std::uint32_t> TwoEndedSearch::Front<Row>::place_layers(std::uint32_t terminal,
                                                                    const SearchGraph::Steps& onward,
                                                                    double share) {
  std::vector<std::uint32_t> order{terminal};
  places[terminal] = 0;
  while (rim < order.size() &&
         static_cast<double>(order.size()) < share * static_cast<double>(places.size())) {
    for (const std::size_t end = order.size(); rim < end; ++rim) {
      for (const auto [node, row] : onward.of(order[rim])) {
        if (places[node] != kNone) continue;
        places[node] = static_cast<std::uint32_t>(order.size());
        order.push_back(node);
      }
    }
  }
  return order;
}

template <class Row>
TwoEndedSearch::Front<Row>::Front(const SearchGraph& graph, bool of_source, double share)
    : places(graph.node_count(), kNone) {
  const std::vector<std::uint32_t> order =
      of_source ? place_layers(0, graph.out(), share) : place_layers(graph.sinks()[0], graph.in(), share);
  constexpr std::uint32_t kBytes = sizeof(Row);
  for (std::uint32_t place = 1; place < order.size(); ++place) {
    for (const auto [node, row] : (of_source ? graph.in() : graph.out()).of(order[place])) {
      if (places[node] == kNone) continue;
      std::vector<StepPair>& list = places[node] < place ? outward : back;
      const std::uint32_t from = places[node] * kBytes;
      if (list.empty() || list.back().to != place * kBytes || list.back().arc[0] != list.back().arc[1])
        list.push_back({place * kBytes, {from, from}, {row * kBytes, row * kBytes}});
      list.back().from[1] = from;
      list.back().arc[1] = row * kBytes;
    }
  }
  std::reverse(back.begin(), back.end());
  reached.assign(order.size(), Row::all());
}

template <class Row>
void TwoEndedSearch::Front<Row>::restart() {
  std::fill(reached.begin() + 1, reached.end(), Row::none());
}

template <class Row>
Row TwoEndedSearch::Front<Row>::round(const Row* arcs, double share) {
  auto* const nodes = reinterpret_cast<char*>(reached.data());
  const auto* const rows = reinterpret_cast<const char*>(arcs);
  const auto node = [&](std::uint32_t offset) -> Row& { return *reinterpret_cast<Row*>(nodes + offset); };
  const auto through = [&](const StepPair& pair, std::size_t i) {
    return node(pair.from[i]) & *reinterpret_cast<const Row*>(rows + pair.arc[i]);
  };
  const auto stretch = [&](const std::vector<StepPair>& list) {
    return static_cast<std::size_t>(share * static_cast<double>(list.size()));
  };
  for (const StepPair pair : std::span(outward).first(stretch(outward)))
    node(pair.to) = node(pair.to) | through(pair, 0) | through(pair, 1);
  Row grew = Row::none();
  for (const StepPair pair : std::span(back).last(stretch(back))) {
    const Row gained = (through(pair, 0) | through(pair, 1)) - node(pair.to);
    grew = grew | gained;
    node(pair.to) = node(pair.to) | gained;
  }
  return grew;
}

template <class Row>
Row TwoEndedSearch::Front<Row>::at_rim() const {
  Row any = Row::none();
  for (std::size_t node = rim; node < reached.size(); ++node) any = any | reached[node];
  return any;
}

TwoEndedSearch::TwoEndedSearch(const SearchGraph& graph)
    : near_{{{graph, true, kNearShare}, {graph, false, kNearShare}}},
      far_{{{graph, true, kFarShare}, {graph, false, kFarShare}}},
      folded_(graph.spare_row()),
      round_cost_(kFoldedStepCost * static_cast<double>(graph.in().all().size())) {
  for (std::uint32_t node = 0; node < graph.node_count(); ++node) {
    if (far_[0].places[node] != kNone && far_[1].places[node] != kNone)
      shared_.push_back({far_[0].places[node], far_[1].places[node]});
  }
}

Lanes TwoEndedSearch::cut_off_nearby(const Lanes* arcs, const Lanes& open) {
  Lanes failed = Lanes::none();
  for (Front<Lanes>& front : near_) {
    front.restart();
    Lanes alive = open;
    for (int round = 0; round < kNearRounds && alive.any(); ++round)
      alive = (alive & front.round(arcs)) - front.at_rim();
    alive = alive | front.at_rim();
    const std::uint32_t other_terminal = std::max(front.places.front(), front.places.back());
    if (other_terminal != kNone) alive = alive | front.reached[other_terminal];
    failed = failed | (open - alive);
  }
  return failed;
}

// The lanes in which some node is joined to both terminals.
Folded TwoEndedSearch::met() const {
  Folded both = Folded::none();
  for (const auto [a, b] : shared_) both = both | (far_[0].reached[a] & far_[1].reached[b]);
  return both;
}

double TwoEndedSearch::settle_folded(const Lanes* arcs, Lanes& open, Lanes& failed, double lane_cost) {
  const Fold fold(open);
  for (std::size_t row = 0; row < folded_.size(); ++row) folded_[row] = fold.folded(arcs[row]);
  const Folded all = fold.folded(open);
  Folded busy = all;
  for (Front<Folded>& front : far_) {
    front.restart();
    for (std::size_t round = 1; round < kGrowingRounds; ++round)
      front.round(folded_.data(), static_cast<double>(round) / kGrowingRounds);
  }
  Folded stuck = Folded::none();
  const double allowed = busy.count() * lane_cost;
  double spent = kGrowingRounds * round_cost_ / 2;
  for (Folded hopeful = busy; hopeful.count() * lane_cost > kRoundsToFinish * round_cost_ && spent < allowed;
       spent += round_cost_) {
    Folded grew = Folded::none();
    Folded alive = Folded::all();
    for (Front<Folded>& front : far_) {
      const Folded own = front.round(folded_.data());
      grew = grew | own;
      alive = alive & (own | front.at_rim());
    }
    busy = busy - met();
    stuck = stuck | (busy - alive);
    busy = busy & alive;
    hopeful = busy & grew;
  }
  open = open - fold.unfolded(all - busy);
  failed = failed | fold.unfolded(stuck);
  return spent;
}

}  // namespace layercut
