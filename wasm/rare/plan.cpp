#include "rare/plan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>

#include "basics/timings.hpp"
#include "rare/scores.hpp"
#include "rare/trials.hpp"

namespace layercut {

namespace {

constexpr double kUsualEffort = kUsualSeconds * timing::kSearchedEdgesASecond;
// The hit rates that suffice. Conditioned trials seldom beat listed cuts below theirs; walks have no such
// rival.
constexpr double kCommonInCounts = 0.15;
constexpr double kCommonInWalks = 0.02;
// Dives are given time if what is unlisted is under this share of what is listed, and they measure it best;
// or if it is more, and they found this many times as much of it as annealing.
constexpr double kSmallRemainder = 0.02;
constexpr double kFarMore = 4;
// What opinions measure is taken to be out by this share at least, so that bounded scores win a close
// contest.
constexpr double kDistrust = 0.02;
// A lone opinion gives only a lower limit. A count with this relative error says more.
constexpr double kUnconfirmed = 0.3;
// The part of the time that is shared evenly among the sources, and of a source's among its zones, so that
// all can show what the pilot missed. A zone's pilot is a single population, and is often far out.
constexpr double kEvenAmongSources = 0.1;
constexpr double kEvenAmongZones = 0.4;

// The trials of one source together.
struct Sum {
  double chance = 0;
  // By Neyman's rule, their error after some effort is this over its root.
  double need = 0;
  double count = 0;
};

using Sums = std::array<Sum, kSources>;

Sum& sum_of(Sums& sums, Source source) { return sums.at(static_cast<std::size_t>(source)); }
double need_of(const Tried& tried) { return tried.deviation * std::sqrt(tried.effort); }

bool dives_are_worthwhile(const Sums& sums) {
  const Sum& dives = sums[static_cast<std::size_t>(Source::kDives)];
  const double small = kSmallRemainder * sums[static_cast<std::size_t>(Source::kListedCuts)].chance;
  return std::all_of(sums.begin() + static_cast<std::ptrdiff_t>(Source::kAllHeated), sums.end(),
                     [&](const Sum& each) {
                       return each.count == 0 || (each.chance <= small && dives.need < each.need) ||
                              dives.chance > std::max(small, kFarMore * each.chance);
                     });
}

Sums sums_of(const std::vector<Tried>& tried) {
  Sums sums{};
  for (const Tried& each : tried) {
    if (measures_all(each.source)) continue;
    Sum& sum = sum_of(sums, each.source);
    sum = {sum.chance + each.chance, sum.need + need_of(each), sum.count + 1};
  }
  if (!dives_are_worthwhile(sums)) sum_of(sums, Source::kDives) = {};
  return sums;
}

// Every opinion gets the time that the best of them needs, since each must be sharp enough to agree.
Plan share_out(const std::vector<Tried>& tried) {
  Sums sums = sums_of(tried);
  const Sum listed = sum_of(sums, Source::kListedCuts);
  double remainder = 0;
  std::vector<double> own_needs;
  for (auto source = static_cast<std::size_t>(Source::kDives); source < kSources; ++source) {
    const Sum& sum = sums.at(source);
    if (sum.count == 0) continue;
    remainder = std::max(remainder, sum.chance);
    own_needs.push_back(sum.need);
  }
  const auto opinions = static_cast<double>(own_needs.size());
  std::sort(own_needs.begin(), own_needs.end());
  own_needs.resize(2);
  const double need = std::max(own_needs[0], own_needs[1] / kSharperThanSecond);
  const double needs = listed.need + opinions * need;
  const double sources = listed.count + opinions;
  const auto part = [](double own, double all, double count, double even) {
    return even / count + (1 - even) * (all > 0 ? own / all : 1 / count);
  };

  Plan plan{
      {}, listed.chance + remainder, std::hypot(needs / std::sqrt(kUsualEffort), kDistrust * remainder)};
  for (const Tried& each : tried) {
    const Sum& sum = sum_of(sums, each.source);
    const double own = is_opinion(each.source) ? need : sum.need;
    plan.times.push_back(sum.count > 0 ? part(own, needs, sources, kEvenAmongSources) *
                                             part(need_of(each), sum.need, sum.count, kEvenAmongZones)
                                       : 0);
  }
  if (opinions == 1) plan.error = std::max(plan.error, kUnconfirmed * plan.chance);
  if (sources == 0) plan.error = std::numeric_limits<double>::infinity();
  return plan;
}

}  // namespace

double counting_error(double chance, double scale, double trials) {
  const double rate = chance < scale ? chance / scale : 1;
  return scale * std::sqrt(trials * rate * (1 - rate) + kUnseenTrials) / trials;
}

bool suffices(const Tried& tried) {
  const double common = tried.source == Source::kWalks ? kCommonInWalks : kCommonInCounts;
  return tried.known >= common || tried.chance >= common * tried.scale;
}

Plan plan_for(const std::vector<Tried>& tried, double least) {
  Plan best = share_out(tried);
  // A short count may see no hit, but the others say how many there are to see.
  double chance = std::max(best.chance, least);
  for (const Tried& each : tried) {
    if (measures_all(each.source)) chance = std::max(chance, each.known + each.chance);
  }
  // Opinions that are far below what is known will not agree with it.
  if (kFarMore * best.chance < chance) best.error = std::max(best.error, kUnconfirmed * chance);
  best.chance = std::min(chance, 1.0);
  for (std::size_t i = 0; i < tried.size(); ++i) {
    const Tried& each = tried[i];
    const double error = counting_error(chance - each.known, each.scale, kUsualEffort / each.effort);
    if (!measures_all(each.source) || error > best.error) continue;
    best.error = error;
    best.times.assign(tried.size(), 0);
    best.times[i] = 1;
  }
  return best;
}

}  // namespace layercut
