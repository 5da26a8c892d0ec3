#include "sampling/allocation.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <queue>
#include <utility>

#include "sampling/random.hpp"

namespace layercut {
namespace {

// A share that is whole but for rounding errors is whole.
double share_of(std::uint64_t trials, double probability) {
  const double share = static_cast<double>(trials) * probability;
  const double whole = std::nearbyint(share);
  return std::abs(share - whole) <= 1e-14 * share ? whole : share;
}

// How many of a run's first `begin` trials, and of its first `end`, have reached a branch of the tree.
struct Reached {
  std::uint64_t begin;
  std::uint64_t end;
};

// The trials in which the next arc works. A branch rounds by the same offset in every batch, so its count
// never falls as the run grows, and the batches' counts add up to the run's.
Reached working(Reached trials, Probability chance, std::uint64_t key, std::uint64_t branch) {
  const double offset = to_uniform(derive(key, branch));
  const auto count = [&](std::uint64_t n) {
    const double share = share_of(n, std::min(chance.works, chance.fails));
    const double whole = std::floor(share);
    const std::uint64_t rarer = static_cast<std::uint64_t>(whole) + (offset < share - whole ? 1 : 0);
    return chance.works <= chance.fails ? rarer : n - rarer;
  };
  return {count(trials.begin), count(trials.end)};
}

std::vector<Stratum> by_id(std::vector<Stratum> strata) {
  std::sort(strata.begin(), strata.end(), [](const Stratum& a, const Stratum& b) { return a.id < b.id; });
  return strata;
}

// masses[2^d + k] is the probability of the ids whose lowest d digits are k; `digit` is 2^d.
void split_by_digits(const std::vector<double>& masses, std::uint64_t key, std::uint32_t digit,
                     std::uint32_t id, Reached trials, std::vector<Stratum>& strata) {
  if (trials.begin == trials.end) return;
  const double mass = masses[digit + id];
  if (std::size_t{2} * digit == masses.size()) return strata.push_back({id, mass, trials.end - trials.begin});
  const Reached up =
      working(trials, {masses[3 * digit + id] / mass, masses[2 * digit + id] / mass}, key, digit + id);
  split_by_digits(masses, key, 2 * digit, id, {trials.begin - up.begin, trials.end - up.end}, strata);
  split_by_digits(masses, key, 2 * digit, id + digit, up, strata);
}

class Splitter {
 public:
  Splitter(const std::vector<Probability>& cut, const std::vector<double>& any_works, std::uint32_t listed,
           std::uint64_t seed)
      : cut_(cut), any_works_(any_works), listed_(listed), key_(derive(seed, 0)) {}

  std::vector<Stratum> split(Reached all) {
    descend(0, 0, 1, all);
    return by_id(std::move(strata_));
  }

 private:
  // Arc i's chances, given that it or a later arc works.
  [[nodiscard]] Probability given_any(std::size_t i) const {
    return {cut_[i].works / any_works_[i], cut_[i].fails * any_works_[i + 1] / any_works_[i]};
  }

  void descend(std::uint32_t depth, std::uint32_t states, double probability, Reached trials) {
    if (trials.begin == trials.end) return;
    if (depth == listed_) {
      if (states == 0) return find_first_working(probability, trials);
      strata_.push_back({states, probability, trials.end - trials.begin});
      return;
    }
    const Reached up =
        working(trials, states == 0 ? given_any(depth) : cut_[depth], key_, 1U << depth | states);
    descend(depth + 1, states, probability * cut_[depth].fails,
            {trials.begin - up.begin, trials.end - up.end});
    descend(depth + 1, states | 1U << depth, probability * cut_[depth].works, up);
  }

  void find_first_working(double probability, Reached trials) {
    for (std::uint32_t i = listed_; trials.begin != trials.end; ++i) {
      const std::uint32_t id = (1U << listed_) + i - listed_;
      const Reached up = working(trials, given_any(i), key_, id);
      if (up.begin != up.end) strata_.push_back({id, probability * cut_[i].works, up.end - up.begin});
      probability *= cut_[i].fails;
      trials = {trials.begin - up.begin, trials.end - up.end};
    }
  }

  const std::vector<Probability>& cut_;
  const std::vector<double>& any_works_;
  std::uint32_t listed_;
  std::uint64_t key_;
  std::vector<Stratum> strata_;
};

}  // namespace

std::vector<Stratum> allocate_rounding_up(const std::vector<double>& superfamily, std::uint64_t trials) {
  std::vector<Stratum> strata;
  std::priority_queue<std::pair<std::uint64_t, std::uint32_t>> most;
  std::uint64_t total = 0;
  for (std::uint32_t id = 0; id < superfamily.size(); ++id) {
    const auto count = static_cast<std::uint64_t>(std::ceil(share_of(trials, superfamily[id])));
    strata.push_back({id, superfamily[id], count});
    most.emplace(count, id);
    total += count;
  }
  for (; total > trials; --total) {
    const std::uint32_t id = most.top().second;
    most.pop();
    most.emplace(--strata[id].trials, id);
  }
  return strata;
}

Allocation allocate_at_random(std::vector<Probability> cut, std::uint32_t listed) {
  std::vector<double> any_works(cut.size() + 1);
  for (std::size_t i = cut.size(); i-- > 0;) any_works[i] = cut[i].works + cut[i].fails * any_works[i + 1];
  return
      [cut = std::move(cut), any_works, listed](std::uint64_t seed, std::uint64_t begin, std::uint64_t end) {
        if (any_works.front() == 0) return std::vector<Stratum>{};
        return Splitter(cut, any_works, listed, seed).split({begin, end});
      };
}

Allocation allocate_at_random(const std::vector<double>& probabilities) {
  const std::size_t leaves = std::bit_ceil(probabilities.size());
  std::vector<double> masses(2 * leaves);
  std::copy(probabilities.begin(), probabilities.end(), masses.begin() + static_cast<std::ptrdiff_t>(leaves));
  for (std::size_t digit = leaves / 2; digit > 0; digit /= 2) {
    for (std::size_t id = 0; id < digit; ++id)
      masses[digit + id] = masses[2 * digit + id] + masses[3 * digit + id];
  }
  return [masses](std::uint64_t seed, std::uint64_t begin, std::uint64_t end) {
    std::vector<Stratum> strata;
    if (masses[1] > 0) split_by_digits(masses, derive(seed, 0), 1, 0, {begin, end}, strata);
    return by_id(std::move(strata));
  };
}

Allocation allocate_each_batch(std::vector<double> shares) {
  // Most batches have the size of the one before.
  return [shares = std::move(shares), size = std::uint64_t{0}, strata = std::vector<Stratum>{}](
             std::uint64_t /*seed*/, std::uint64_t begin, std::uint64_t end) mutable {
    if (size != end - begin) strata = allocate_rounding_up(shares, size = end - begin);
    return strata;
  };
}

}  // namespace layercut
