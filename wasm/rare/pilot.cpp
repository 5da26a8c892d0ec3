#include "rare/pilot.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>

#include "basics/timings.hpp"
#include "bounds/bounds.hpp"
#include "rare/annealing/annealing.hpp"
#include "rare/cut_trials.hpp"
#include "rare/scores.hpp"

namespace layercut {

namespace {

// The effort of a small stage, of the list, and of each opinion by annealing. More sharpens a choice, at the
// expense of the run that follows.
constexpr double kStageEffort = 2e6;
constexpr double kListEffort = 1e7;
constexpr double kAnnealingEffort = 15e6;
// A run that cannot pay for this many rounds has too few trials of annealing for them to confirm anything.
constexpr double kFewestRounds = 600;
constexpr std::uint64_t kPassesOfARound = 6;
// There may be this many zones, and one more for each time that the effort would pay for this many rounds.
constexpr std::size_t kFewestZones = 2;
constexpr std::size_t kRoundsAZone = 200;
// A zone whose pilot found less than this share of another's is closed. Its states stray into other zones, or
// are too unlikely to matter.
constexpr double kEmptyZone = 1e-4;
constexpr std::uint64_t kMostPilotTrials = 4096;
constexpr std::uint64_t kPilotKey = 1;
// What a trial costs besides its searches.
constexpr double kTrialEffort = 6;

// Stands for what is unlisted where nothing can measure it. As a lone opinion, it leaves the rest a lower
// limit.
class NoTrials final : public Trials {
 public:
  [[nodiscard]] double scale() const override { return std::numeric_limits<double>::min(); }
  double draw(Random& /*random*/, const StateListener& /*listener*/) override { return 0; }
  [[nodiscard]] std::uint64_t spent() const override { return 0; }
};

}  // namespace

Pilot::Pilot(const Problem& problem, Means means, CutList::Aim aim)
    : means_(means), model_(make_model(problem, allowed(kStageEffort))) {
  if (!suffices(try_conditioned()) && !(outcome_ == Outcome::kFails ? try_cuts(aim) : try_walks())) {
    const bool annealed = try_annealing();
    if (!annealed && list_ && !model_->risks().empty()) try_out(Source::kDives, std::make_unique<NoTrials>());
  }
  const Bounds bounds = find_bounds(problem, allowed(kStageEffort));
  bounds_ = outcome_ == Outcome::kFails ? bounds.fails : bounds.works;

  // Trials have no scale where their chance is too small for a double.
  std::erase_if(shares_, [](const Share& share) {
    return share.tried.source != Source::kConditioned && !(share.trials->scale() > 0);
  });
  std::vector<Tried> tried;
  for (const Share& share : shares_) tried.push_back(share.tried);
  plan_ = plan_for(tried, bounds_.low);
  for (std::size_t i = 0; i < shares_.size(); ++i) shares_[i].time = plan_.times[i];
  std::erase_if(shares_, [](const Share& share) { return share.time == 0; });
}

const Tried& Pilot::try_out(Source source, std::unique_ptr<Trials> trials, double known) {
  Random random(kPilotKey);
  Scores::Sums sums{};
  const double scale = trials->scale();
  const std::uint64_t start = trials->spent();
  for (std::uint64_t i = 0;
       scale > 0 && i < kMostPilotTrials && trials->spent() - start < allowed(kStageEffort); ++i)
    Scores::add(trials->draw(random, {}), 0, sums.data());
  const Scores scores(sums.data());
  const Tried tried{source,
                    scale * scores.mean,
                    scale * scores.standard_error(1) * std::sqrt(scores.count),
                    static_cast<double>(trials->spent() - start) / scores.count + kTrialEffort,
                    scale,
                    known};
  shares_.push_back({std::move(trials), tried});
  return shares_.back().tried;
}

// This also finds which outcome is the rarer.
const Tried& Pilot::try_conditioned() {
  auto [known, trials] = model_->conditioned(outcome_);
  const Tried& tried = try_out(Source::kConditioned, std::move(trials), known);
  if (outcome_ == Outcome::kWorks || tried.known + tried.chance <= 0.5) return tried;
  outcome_ = Outcome::kWorks;
  shares_.clear();
  return try_conditioned();
}

// This and the next say whether annealing is needless.
bool Pilot::try_walks() {
  auto walks = model_->walks(allowed(kStageEffort));
  return walks && walks->scale() > 0 && suffices(try_out(Source::kWalks, std::move(walks)));
}

bool Pilot::try_cuts(CutList::Aim aim) {
  CutList& list = list_.emplace(*model_, aim, allowed(kListEffort));
  listed_ = list.keys();
  if (!list.cuts().empty()) try_out(Source::kListedCuts, std::make_unique<ListedCutTrials>(*model_, list));
  if (!list.complete() && model_->risks().empty())
    try_out(Source::kDives, std::make_unique<DivedCutTrials>(*model_, list, allowed(kStageEffort)));
  return list.complete();
}

double Pilot::try_route(Source source, Route route, std::uint64_t effort) {
  auto trials = std::make_unique<Annealing>(Population(*model_, outcome_, std::move(route)), listed_, effort);
  const auto [chance, deviation, each, in_zone] = trials->survey();
  shares_.push_back({std::move(trials), {source, chance, deviation, each}});
  return in_zone;
}

void Pilot::try_zones(const SwitchCosts& costs) {
  const std::uint64_t effort = allowed(kAnnealingEffort);
  const bool listed_seeds = list_ && !list_->seeds().empty();
  Zones& zones =
      zones_.emplace(costs, listed_seeds ? list_->seeds() : model_->seeds(outcome_, allowed(kStageEffort)),
                     kFewestZones + effort / costs.size() / kRoundsAZone, model_->risks().count());
  std::vector<double> found;
  for (std::size_t zone = 0; zone < zones.count(); ++zone)
    found.push_back(try_route(Source::kSeedsHeated, heat_seeds(costs, zones, zone), effort / zones.count()));
  const auto first = static_cast<std::ptrdiff_t>(shares_.size() - zones.count());
  for (std::size_t zone = zones.count(); zone-- > 0;) {
    if (found[zone] >= kEmptyZone * *std::max_element(found.begin(), found.end())) continue;
    zones.close(zone);
    shares_.erase(shares_.begin() + first + static_cast<std::ptrdiff_t>(zone));
  }
}

bool Pilot::try_annealing() {
  const std::uint64_t round = kPassesOfARound * model_->switches().size() + model_->risks().holds() +
                              model_->searching_of_a_round(outcome_);
  if (kFewestRounds * static_cast<double>(round) >
      std::max(means_.seconds, kUsualSeconds) * timing::kSearchedEdgesASecond)
    return false;
  const SwitchCosts costs = costs_of(model_->switches(), outcome_);
  try_route(Source::kAllHeated, heat_all(costs), allowed(kAnnealingEffort));
  try_zones(costs);
  if (Route route = heat_unlikeliest(costs); outcome_ == Outcome::kWorks && !route.rates.empty())
    try_route(Source::kUnlikeliestHeated, std::move(route), allowed(kAnnealingEffort));
  return true;
}

std::vector<Finding> Pilot::findings(const Tally& tally) const {
  std::vector<Finding> all;
  const double* sums = tally.data();
  for (const auto& [trials, tried, time] : shares_) {
    const Scores scores(sums);
    sums += Scores::kSums;
    if (all.empty() || all.back().source != tried.source) all.push_back({tried.source, tried.known});
    Finding& found = all.back();
    const double chance = trials->scale() * scores.mean;
    found.chance += chance;
    // What the pilot found is a score in sight too.
    const double stake = std::max(trials->stake(), tried.chance > 0 ? tried.chance / trials->scale() : 0);
    found.error = std::hypot(found.error, trials->scale() * scores.standard_error(stake));
    if (chance > 0)
      found.deciding_cost += (scores.deciding_cost - found.deciding_cost) * (chance / found.chance);
  }
  return all;
}

}  // namespace layercut
