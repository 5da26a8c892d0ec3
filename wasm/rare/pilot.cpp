#include "rare/pilot.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "bounds/bounds.hpp"
#include "rare/annealing/annealing.hpp"
#include "rare/conditioned_trials.hpp"
#include "rare/cut_trials.hpp"
#include "rare/path_trials.hpp"

namespace layercut {

namespace {

// The work of each stage. More sharpens a choice, at the expense of the run that follows.
constexpr double kBoundsWork = 2e6;
constexpr double kListWork = 12e6;
constexpr double kDivesWork = 2e6;
constexpr double kWalksWork = 2e6;
constexpr double kTrialRunWork = 2e6;
constexpr double kAnnealingWork = 3e7;
constexpr double kRetracingWork = 2e7;
constexpr double kWanderingWork = 6e6;
constexpr std::uint64_t kMostPilotTrials = 4096;
constexpr std::uint64_t kPilotKey = 1;
// What a trial costs besides its searches.
constexpr double kTrialWork = 6;

// An outcome this common is counted well by ordinary trials, and nothing else is prepared.
constexpr double kCommon = 0.15;
// Walks that hit this often in the pilot need no help.
constexpr double kGoodHitRate = 0.02;
// Dives alone may measure what is unlisted only if, by them and by annealing, it is under this share of what
// is listed. Their weights have no bound, so they are never trusted with more.
constexpr double kSmallRemainder = 3e-3;
// They are not trusted with that either, if annealing finds this many times as much and that is not trifling.
constexpr double kDisagreement = 3;
constexpr double kTrifle = 1e-6;
// With fewer members than this, annealing's pilot is no second opinion.
constexpr std::size_t kFewestJudges = 16;
// Annealing is taken to be blind to witnesses that are this much cheaper than any it met.
constexpr Cost kBlindMargin = 2 * kCostPerNat;
// If this share of the wanderers stays among such cuts, they are a way to fail of their own.
constexpr double kStaying = 0.5;
// Tame dives must promise an error this many times smaller than annealing's. What they leave is then drawn
// seldom, which widens the interval, so a small gain is a loss.
constexpr double kLeastGain = 1.5;
// An error bar that rests on unbounded scores must be this much shorter to be preferred.
constexpr double kDistrust = 2;
// Each share gets this part of the time at least, so that it can show what the pilot missed.
constexpr double kLeastTime = 0.05;

double deviation_of(const Annealing::Survey& survey) {
  const double chance = std::max(survey.uncovered, survey.total / static_cast<double>(survey.members));
  return std::sqrt(chance) * std::sqrt(survey.total * survey.variance);
}

Share share_of(std::unique_ptr<Annealing> annealing) {
  const Annealing::Survey survey = annealing->survey();
  return {std::move(annealing), survey.uncovered, deviation_of(survey), 0, survey.work_of_a_trial};
}

}  // namespace

Pilot::Pilot(const Problem& problem, double effort, CutList::Aim aim)
    : effort_(effort),
      graph_(problem),
      edges_(graph_),
      cuts_(find_disjoint_cuts(graph_, allowed(kBoundsWork))) {
  Share conditioned = tried(std::make_unique<ConditionedTrials>(graph_, cuts_, outcome_));
  double known = cuts_.bound.fails;
  if (known + conditioned.chance > 0.5) {
    outcome_ = Outcome::kWorks;
    conditioned = tried(std::make_unique<ConditionedTrials>(graph_, cuts_, outcome_));
    known = 0;
  }
  const Bounds bounds = bounds_of(graph_, cuts_, allowed(kBoundsWork));
  bounds_ = outcome_ == Outcome::kFails ? bounds.fails : bounds.works;
  if (conditioned.chance < kCommon * conditioned.trials->scale() && known < kCommon) {
    if (outcome_ == Outcome::kFails) {
      share_failures(aim);
    } else {
      share_successes();
    }
  }
  // Annealing has no scale where its chance is too small for a double, and the rest would not add up.
  if (anneals_ && !(shares_.back().trials->scale() > 0)) shares_.clear();
  std::erase_if(shares_, [](const Share& share) { return !(share.trials->scale() > 0); });
  share_time();
  weigh_against(std::move(conditioned), known);
}

double Pilot::chance() const {
  double sum = known_;
  for (const Share& share : shares_) sum += share.chance;
  return std::min(sum, 1.0);
}

Share Pilot::tried(std::unique_ptr<Trials> trials, double stake) const {
  if (!(trials->scale() > 0)) return {std::move(trials), 0, 0, 0, kTrialWork};
  Random random(kPilotKey);
  Scores::Sums sums{};
  const std::uint64_t start = trials->work();
  for (std::uint64_t i = 0; i < kMostPilotTrials && trials->work() - start < allowed(kTrialRunWork); ++i)
    Scores::add(trials->draw(random, {}), sums.data());
  const Scores scores(sums.data());
  const double scale = trials->scale();
  const double work = static_cast<double>(trials->work() - start) / scores.count + kTrialWork;
  return {std::move(trials), scale * scores.mean,
          scale * scores.standard_error(stake, 0) * std::sqrt(scores.count), scores.large, work};
}

void Pilot::share_failures(CutList::Aim aim) {
  CutList& list = list_.emplace(edges_, cuts_, aim, allowed(kListWork));
  if (!list.cuts().empty()) shares_.push_back(tried(std::make_unique<ListedCutTrials>(graph_, list)));
  if (list.complete()) return;

  const double listed = chance();
  auto annealing =
      std::make_unique<Annealing>(edges_, outcome_, Covered{list.keys()}, allowed(kAnnealingWork));
  const Annealing::Survey survey = annealing->survey();
  const auto dives_below = [&](Cost cost) {
    return tried(
        std::make_unique<DivedCutTrials>(edges_, list, DivedCutTrials::Scope{0, cost}, allowed(kDivesWork)));
  };
  if (survey.members >= kFewestJudges && survey.uncovered < kSmallRemainder * listed) {
    Share dives = dives_below(kNeverFails);
    if (dives.chance < kSmallRemainder * listed &&
        survey.uncovered < kDisagreement * dives.chance + kTrifle * listed) {
      doubt_ = std::max(0.0, survey.uncovered - dives.chance);
      shares_.push_back(std::move(dives));
      return;
    }
  }

  const Cost unseen = survey.cheapest - kBlindMargin;
  Share dives = dives_below(unseen);
  Cost dived = 0;
  if (dives.trials->scale() > 0 && !list.cuts().empty()) {
    const auto likelier = [](const EdgeCut& a, const EdgeCut& b) { return a.surprise < b.surprise; };
    const EdgeCut& likeliest = *std::min_element(list.cuts().begin(), list.cuts().end(), likelier);
    const auto haunts = annealing->wander_from(likeliest.edges, unseen, allowed(kWanderingWork));
    blind_ = haunts.listed == 0 && haunts.cheap > kStaying;
    if (haunts.listed > 0) doubt_ = std::max(0.0, listed * haunts.cheap / haunts.listed - dives.chance);
    annealing->cover_below(unseen);
    shares_.push_back(std::move(dives));
    dived = unseen;
  }
  if (aim == CutList::Aim::kTotal) relieve(*annealing, list, dived);
  shares_.push_back(share_of(std::move(annealing)));
  anneals_ = true;
}

// Tame dives take over what they can of annealing's share, if that is most of it and they do it better.
void Pilot::relieve(Annealing& annealing, CutList& list, Cost from) {
  auto trials = std::make_unique<DivedCutTrials>(edges_, list, DivedCutTrials::Scope{from, kNeverFails, true},
                                                 allowed(kDivesWork));
  DivedCutTrials* dives = trials.get();
  // Their bound lies far above the usual score. It counts as in half a usual run, not as in this short one.
  Share share = tried(std::move(trials), 0);
  const double count = kUsualSeconds / 2 * kWorkPerSecond / share.work;
  share.deviation = std::hypot(share.deviation, dives->scale() * std::sqrt(kUnseenTrials / count));
  const Annealing::Survey& survey = annealing.survey();
  const double gain = deviation_of(survey) * std::sqrt(survey.work_of_a_trial / share.work) / share.deviation;
  if (share.chance > 0 && gain > kLeastGain &&
      annealing.leave([dives](const EdgeStates& states) { return dives->measures(states); }, *dives,
                      allowed(kRetracingWork)))
    shares_.push_back(std::move(share));
}

void Pilot::share_successes() {
  const bool one_sink = graph_.sinks().size() == 1;
  if (one_sink) {
    Share walks = tried(std::make_unique<PathTrials>(edges_, PathTrials::kAnyCost, allowed(kWalksWork)));
    if (walks.chance > kGoodHitRate * walks.trials->scale()) {
      shares_.push_back(std::move(walks));
      return;
    }
  }
  auto annealing = std::make_unique<Annealing>(edges_, outcome_, Covered{}, allowed(kAnnealingWork));
  const Cost unseen = annealing->survey().cheapest - kBlindMargin;
  if (one_sink && LikeliestPath(edges_).find(any_edge) < unseen) {
    shares_.push_back(tried(std::make_unique<PathTrials>(edges_, unseen, allowed(kWalksWork))));
    if (shares_.back().trials->scale() > 0) annealing->cover_below(unseen);
  }
  shares_.push_back(share_of(std::move(annealing)));
  anneals_ = true;
}

// Neyman's rule.
void Pilot::share_time() {
  double total = 0;
  for (Share& share : shares_) total += share.time = share.deviation * std::sqrt(share.work);
  const double spare = 1 - kLeastTime * static_cast<double>(shares_.size());
  for (Share& share : shares_) {
    share.time = kLeastTime + spare * (total > 0 ? share.time / total : 1);
    const double trials = kUsualSeconds * kWorkPerSecond * share.time / share.work;
    error_ =
        std::hypot(error_, (share.trials->bounded() ? 1 : kDistrust) * share.deviation / std::sqrt(trials));
  }
}

void Pilot::weigh_against(Share conditioned, double known) {
  // A short run of conditioned trials may see no hit, but the others say how many there are to see.
  const double trials = kUsualSeconds * kWorkPerSecond / conditioned.work;
  const double unknown = std::max(conditioned.chance, chance() - known);
  const double error = counting_error(unknown, conditioned.trials->scale(), trials);
  const bool belied = chance() < std::max(bounds_.low, known + conditioned.chance) / 4;
  const bool sees_enough = error < kCommon * (known + unknown);
  if (!shares_.empty() && error_ + doubt_ <= error && !((blind_ || belied) && sees_enough)) {
    blind_ = blind_ || (belied && anneals_);
    return;
  }
  conditioned.chance = unknown;
  shares_.clear();
  shares_.push_back(std::move(conditioned));
  known_ = known;
  error_ = error;
  doubt_ = 0;
  conditioned_ = true;
  anneals_ = blind_ = false;
}

}  // namespace layercut
