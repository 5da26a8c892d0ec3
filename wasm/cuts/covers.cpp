// By branch and bound. The part that takes members out at the least cost for each is taken, or else barred.

#include "cuts/covers.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

namespace layercut {
namespace {

// In edges: the bookkeeping of a step, or of setting up a cause; and a look at a member's cause.
constexpr std::uint64_t kStepEffort = 30;
constexpr std::uint64_t kCauseEffort = 2;

enum class Choice : std::uint8_t { kOpen, kTaken, kBarred };

// By cause.
using Choices = std::vector<Choice>;

class CoverSearch {
 public:
  CoverSearch(const Network& network, std::span<const Part> members, const ByPart<Cost>& costs) {
    std::map<Part, std::uint32_t> numbers;
    const auto add = [&](Part part) {
      if (costs[part] == kNeverFails) return;
      const auto [known, is_new] = numbers.emplace(part, causes_.size());
      if (is_new) causes_.push_back({part, costs[part]});
      causes_of_.push(known->second);
    };
    for (const Part member : members) {
      add(member);
      for (const RiskId risk : network.risks_of(member)) add(network.parts().risk(risk));
      causes_of_.close();
    }
    steps_.emplace_back(causes_.size(), Choice::kOpen);
  }

  std::uint64_t run(std::uint64_t effort, CutTaker& taker) {
    std::uint64_t spent = kStepEffort * causes_.size();
    for (const std::uint64_t end = taker.spent() + effort; !steps_.empty() && spent + taker.spent() < end;
         spent += kStepEffort + kCauseEffort * causes_of_.all().size()) {
      Choices choices = std::move(steps_.back());
      steps_.pop_back();
      step(std::move(choices), taker);
    }
    return spent;
  }

 private:
  struct Cause {
    Part part;
    Cost cost;
  };
  // The best buy among a member's open causes.
  struct Buy {
    std::uint32_t cause = 0;
    double price = HUGE_VAL;
    std::uint32_t open = 0;
  };

  // The members that are not taken out yet. `shares_` then says how many of them each cause has.
  std::vector<std::uint32_t> standing(const Choices& choices) {
    std::vector<std::uint32_t> members;
    shares_.assign(causes_.size(), 0);
    for (std::uint32_t member = 0; member < causes_of_.count(); ++member) {
      const auto causes = causes_of_.of(member);
      if (std::any_of(causes.begin(), causes.end(),
                      [&](auto cause) { return choices[cause] == Choice::kTaken; }))
        continue;
      members.push_back(member);
      for (const std::uint32_t cause : causes) ++shares_[cause];
    }
    return members;
  }

  [[nodiscard]] Buy best_buy(const Choices& choices, std::uint32_t member) const {
    Buy best;
    for (const std::uint32_t cause : causes_of_.of(member)) {
      if (choices[cause] == Choice::kBarred) continue;
      const double price = static_cast<double>(causes_[cause].cost) / shares_[cause];
      best =
          price < best.price ? Buy{cause, price, best.open + 1} : Buy{best.cause, best.price, best.open + 1};
    }
    return best;
  }

  void step(Choices choices, CutTaker& taker) {
    std::vector<Part> taken;
    double least = 0;
    for (std::uint32_t cause = 0; cause < causes_.size(); ++cause) {
      if (choices[cause] != Choice::kTaken) continue;
      taken.push_back(causes_[cause].part);
      least += static_cast<double>(causes_[cause].cost);
    }
    const std::vector<std::uint32_t> members = standing(choices);
    Buy best;
    bool forced = false;
    for (const std::uint32_t member : members) {
      const Buy buy = best_buy(choices, member);
      least += buy.price;
      if (buy.price < best.price) best = buy;
      if (buy.open != 1) continue;
      choices[buy.cause] = Choice::kTaken;
      forced = true;
    }
    if (least >= static_cast<double>(taker.limit())) return;
    if (members.empty()) return taker.add(std::move(taken));
    if (!forced) {
      steps_.push_back(choices);
      steps_.back()[best.cause] = Choice::kBarred;
      choices[best.cause] = Choice::kTaken;
    }
    steps_.push_back(std::move(choices));
  }

  std::vector<Cause> causes_;
  // By member.
  Lists<std::uint32_t> causes_of_;
  std::vector<std::uint32_t> shares_;
  std::vector<Choices> steps_;
};

}  // namespace

std::uint64_t search_covers(const Network& network, std::span<const Part> members, const ByPart<Cost>& costs,
                            std::uint64_t effort, CutTaker& taker) {
  return CoverSearch(network, members, costs).run(effort, taker);
}

}  // namespace layercut
