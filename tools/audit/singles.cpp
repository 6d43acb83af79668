#include "audit/singles.hpp"

#include <algorithm>

#include "audit/judge.hpp"

namespace zmod::tool::audit {
namespace {

// The evidence that is needed to explain a number, and to call it wrong. A number amid code may be
// near a constant for reasons of its own, as a test's or a bound is.
constexpr double least_evidence = 6, least_undeclared = 16, least_for_alarm = 13,
                 least_for_nameless_alarm = 17, least_amid_code = 26;
constexpr std::size_t most_moduli_kept = 256;

}  // namespace

class number_explainer::search {
 public:
  search(number_explainer& owner, const constant& subject, const hints& name, const setting& where)
      : known_(owner.known_for(where)), subject_(subject), name_(name), where_(where) {
    for (const reading& read : readings_of(subject))
      readings_.push_back({read, information(read.value), fingerprint(read.value)});
  }

  std::optional<explanation> run() {
    each_pair(&search::look_up);
    if (!exact_) each_pair(&search::test_structure);
    // p + 2 is a formula too, but not for a number that is called the modulus.
    const bool doubtful = !exact_ ? !may_be_right_
                                  : (exact_->is.loose && exact_->is.is != role::modulus &&
                                     subject_.declared && name_.names(role::modulus));
    if (doubtful && !subject_.in_test && !subject_.computed) each_pair(&search::look_near);
    if (near_ && (exact_ ? near_->is.is == role::modulus && is_named(near_->is) : !beside_))
      return describe(*near_);
    if (exact_ || beside_) return describe(exact_ ? *exact_ : *beside_);
    return std::nullopt;
  }

 private:
  struct match {
    meaning is;
    const reading* read;
    const candidate_modulus* modulo;
    double evidence;
    const char* slip = nullptr;
  };

  static void keep_better(std::optional<match>& best, match found) {
    if (!best || found.evidence > best->evidence) best = std::move(found);
  }

  struct attempt : reading {
    double bits;  ///< Its information.
    fingerprint print;
  };

  void each_pair(void (search::*visit)(const attempt&, const candidate_modulus&)) {
    for (const attempt& read : readings_) {
      for (const candidate_modulus& m : where_.candidates) {
        // No meaning could pay for this modulus, or for those after it.
        if (read.bits - read.cost + (subject_.declared ? 10 : 4) - m.cost < least_to_explain())
          break;
        if (read.layout.count == 1 || (!m.binary && bit_length(m.value) > 32))
          (this->*visit)(read, m);
      }
    }
  }

  double least_to_explain() const { return subject_.declared ? least_evidence : least_undeclared; }

  knowledge& about(const candidate_modulus& m) const {
    return *known_[static_cast<std::size_t>(&m - where_.candidates.data())];
  }

  /// Whether x has the size of a residue.
  static bool suits(const mpz_class& x, const modulus& m) {
    return bit_length(x) + 20 > bit_length(m.value) && bit_length(x) <= bit_length(m.value) + 8;
  }

  bool has_local_modulus(const mpz_class& x) const {
    return std::ranges::any_of(where_.candidates, [&](const candidate_modulus& m) {
      return m.cost < 3 && !m.binary && suits(x, m);
    });
  }

  std::span<const catalogue> shelves(const mpz_class& x, const candidate_modulus& m) {
    knowledge& known = about(m);
    const std::size_t bits = bit_length(x), size = bit_length(m.value);
    if (bits > 2 * size + 130) return {};
    if (known.shelves.empty())
      known.shelves.reserve(2),
          known.shelves.emplace_back(m, catalogue::shelf::core, where_.engine);
    const bool is_worth_it = m.is_local() || (bits > 24 && bits + 48 > size && bits < size + 72) ||
                             (bits > 24 && subject_.declared && name_.names(role::inverse));
    if (m.binary || !is_worth_it) return {known.shelves.data(), 1};
    if (known.shelves.size() == 1)
      known.shelves.emplace_back(m, catalogue::shelf::rest, where_.engine);
    return known.shelves;
  }

  const folding_constants& folds(const candidate_modulus& m) {
    const bool is_certain = m.cost < 3;
    auto& table = about(m).folds[is_certain ? 0 : m.is_local() ? 1 : 2];
    if (!table) table.emplace(m.value, is_certain ? 1 << 18 : m.is_local() ? 1 << 15 : 4200);
    return *table;
  }

  residue_structure& structure(const candidate_modulus& m) {
    auto& made = about(m).structure;
    if (!made) made.emplace(m.value);
    return *made;
  }

  /// Any letter may name a 1 or a 2.
  bool is_named(const meaning& is) const {
    const bool is_tiny = abs(is.value) < 16 && is.is != role::generator && is.is != role::adicity;
    return subject_.declared && !is_tiny && name_.names(is.is);
  }

  bool is_suggested(const meaning& is) const {
    return is_named(is) || (subject_.declared && hints(subject_.name, "").suggests(is.is));
  }

  double evidence_for(const meaning& is, const attempt& read, const candidate_modulus& m) const {
    const double help = is_named(is) ? 10 : (name_.suggests(is.is) ? 4 : 0) - where_.crowd;
    return std::min(read.bits, information(is.value)) - is.cost - read.cost - m.cost + help;
  }

  void offer(const meaning& is, const attempt& read, const candidate_modulus& m) {
    // A modulus that is known only from this very number explains nothing, unless it is named so.
    const bool circular =
        is.is == role::modulus && standard_name(m).empty() && m.value != where_.given;
    if (circular && (!(name_.names(role::modulus) ||
                       (name_.suggests(role::modulus) && bit_length(m.value) > 64)) ||
                     !tests_prime(m.value)))
      return;
    // Nor do the limbs of a number that just happens to be prime, or limbs that are all ones.
    if (is.loose && is.is != role::modulus &&
        ((read.bits < 16 && bit_length(m.value) > 32) || (m.cost >= 3 && standard_name(m).empty())))
      return;
    if (const double evidence = evidence_for(is, read, m); evidence >= least_to_explain())
      keep_better(exact_, {is, &read, &m, evidence});
  }

  void look_up(const attempt& read, const candidate_modulus& m) {
    for (const catalogue& shelf : shelves(read.value, m))
      if (const meaning* found = shelf.find(read.value))
        offer(*found, read, m),
            may_be_right_ = may_be_right_ || (m.is_local() && read.value != m.value);
  }

  void test_structure(const attempt& read, const candidate_modulus& m) {
    std::optional<meaning> found;
    if (m.binary) {
      if (m.is_local() || bit_length(read.value) > 24) found = folds(m).explain(read.value);
    } else if (read.cost < 5 && suits(read.value, m) &&
               (m.is_local() || (subject_.declared && !subject_.in_test && read.cost < 4 &&
                                 read.layout.width != 8 && !has_local_modulus(read.value)))) {
      found = structure(m).explain(read.value, radix_of(read));
    }
    if (found) offer(*found, read, m);
  }

  static std::size_t radix_of(const reading& read) {
    return read.layout.is_list() ? read.layout.count * read.layout.width : 0;
  }

  /// Whether x could well be meant as it is, though it is near `right`.
  bool has_its_reasons(const mpz_class& x, const meaning& right, const modulus& m) const {
    if (m.binary && bit_length(m.value) <= 32)
      return true;  // Short polynomials lie close together.
    const bool is_modulus = right.is == role::modulus;
    // Another prime is another modulus, and the order of a group may be p - 1.
    if (is_modulus && (standard_name(m).empty() || (information(x) < 100 && tests_prime(x))))
      return true;
    if (is_modulus && x + 1 == right.value && !name_.names(role::prime)) return true;
    if (is_named(right)) return false;
    // A key may have a byte in front of it.
    if (reduced(x, two_to((bit_length(right.value) + 7) / 8 * 8)) == right.value) return true;
    const bool cut_elsewhere =
        trailing_zeros(x - right.value) >= std::min(bit_length(x), bit_length(right.value));
    // Code adds small numbers to elements of a field, but not to a radix or an inverse.
    const bool takes_sums =
        right.loose ||
        ((right.is == role::root || right.is == role::scale || right.is == role::generator) &&
         !is_suggested(right));
    return (takes_sums && (cut_elsewhere || abs(x - right.value) <= 1024)) || x == -right.value ||
           x / 16 == right.value || x == right.value / 16;
  }

  /// Code does add a little to a constant: a root plus 1, a quotient without its last bit. That is
  /// said, but it is wrong only in a number whose name says what it should be.
  bool offer_beside(const meaning& right, const attempt& read, const candidate_modulus& m) {
    const mpz_class gap = read.value - right.value;
    if (abs(gap) > (m.binary ? 1 : 2)) return false;
    if (!m.binary && is_suggested(right)) return false;
    const std::string amount = mpz_class(abs(gap)).get_str();
    const meaning is{fmt::format("({}) {} {}", right.formula, gap < 0 ? '-' : '+', amount),
                     fmt::format("{} {} than {}", amount, gap < 0 ? "less" : "more", right.words),
                     right.cost + 4,
                     right.is,
                     true,
                     read.value};
    const double evidence = evidence_for(is, read, m);
    const bool is_beside_modulus =
        abs(read.value - m.value) <= 4;  // That has a formula of its own.
    if (evidence >= least_undeclared && !is_beside_modulus)
      keep_better(beside_, {is, &read, &m, evidence});
    return true;
  }

  void offer_near(const meaning& right, const attempt& read, const candidate_modulus& m) {
    // Modulo a sparse prime, involved formulas have simple values, and those resemble each other.
    if (read.value == right.value || read.bits < 10 ||
        (!m.binary && right.cost > 10 && 3 * right.cost > read.bits))
      return;
    if (offer_beside(right, read, m)) return;
    const auto slipped =
        slip_between(read.value, right.value, read.layout.is_list() ? read.layout.width : 0);
    if (!slipped) return;
    // A number that is called a prime, and is none, is suspect already.
    const bool is_suspect =
        where_.is_dense || (right.is == role::modulus && name_.names(role::prime));
    const double evidence = evidence_for(right, read, m) - slipped->cost + (is_suspect ? 4 : 0);
    const double needed = is_named(right)     ? least_for_alarm
                          : subject_.declared ? least_for_nameless_alarm
                                              : least_amid_code;
    if (evidence < needed || has_its_reasons(read.value, right, m)) return;
    // It is no slip if it has a meaning of its own.
    if (const auto own =
            m.binary || exact_ ? std::nullopt : structure(m).explain(read.value, radix_of(read)))
      offer(*own, read, m);
    keep_better(near_, {right, &read, &m, evidence, slipped->what});
  }

  /// The numbers that one slip of a digit in one limb would turn into this.
  numbers neighbours_of(const reading& read) const {
    numbers all, unit(subject_.size());
    const auto bits_in = [&](const mpz_class& limb) {
      return read.layout.signed_words ? reduced(limb, two_to(read.layout.width)) : limb;
    };
    for (std::size_t k = 0; k < unit.size(); ++k) {
      unit[k] = 1;
      const mpz_class weight = read.layout.number(unit), limb = subject_.values[k],
                      rest = read.value - weight * bits_in(limb);
      for (const mpz_class& other : slips_of(limb, subject_.hexadecimal ? 16 : 10))
        all.emplace_back(rest + weight * bits_in(other));
      unit[k] = 0;
    }
    return all;
  }

  void look_near(const attempt& read, const candidate_modulus& m) {
    if (read.value == m.value) return;
    const std::span<const catalogue> all = shelves(read.value, m);
    for (const catalogue& shelf : all)
      for (const meaning* right : shelf.resembling(read.print)) offer_near(*right, read, m);
    if (near_ || read.cost > 3) return;
    const std::size_t bits = bit_length(read.value);
    const bool is_element = where_.is_thorough && !m.binary && m.cost < 5 && bits > 60 &&
                            bits <= 800 && suits(read.value, m) && read.value < 2 * m.value;
    const bool is_short = subject_.size() == 1 && bits <= (m.binary ? 65 : 48) &&
                          (!m.binary || bits + 12 > bit_length(m.value)) &&
                          (m.is_local() ? subject_.declared || where_.is_thorough
                                        : subject_.declared && (name_.names(role::modulus) ||
                                                                name_.names(role::inverse) ||
                                                                name_.names(role::crc)));
    if (!is_element && !is_short) return;
    if (neighbours_of_ != &read) neighbours_ = neighbours_of(read), neighbours_of_ = &read;
    const bool with_roots = is_element && name_.suggests(role::root);
    for (const mpz_class& x : neighbours_) {
      for (const catalogue& shelf : all)
        if (const meaning* right = shelf.find(x)) offer_near(*right, read, m);
      const auto right = m.binary     ? folds(m).explain(x)
                         : is_element ? structure(m).explain_quickly(x, with_roots)
                                      : std::nullopt;
      if (right) offer_near(*right, read, m);
    }
  }

  std::optional<explanation> describe(const match& found) const {
    const modulus& m = *found.modulo;
    const std::string name = standard_name(m);
    explanation made{fmt::format("{}, for {} {}", found.is.words,
                                 m.binary ? "the polynomial" : "the modulus", words_for(m))};
    if (found.is.is == role::modulus)
      made.summary = !name.empty() ? "the prime " + name
                     : m.value == where_.given
                         ? "the modulus"
                         : fmt::format("a prime of {} bits", bit_length(m.value));
    const limb_layout& layout = found.read->layout;
    if (layout.count > 1) made.details = "as " + layout.words();
    made.formula = layout.formula(found.is.formula);
    made.evidence = found.evidence;
    bind(made, m);
    if (found.slip != nullptr) made.notes = {found.slip};
    if (!verify(made, subject_, where_) || made.wrong.empty() != (found.slip == nullptr))
      return std::nullopt;
    return made;
  }

  const std::vector<knowledge*>& known_;
  const constant& subject_;
  const hints& name_;
  const setting& where_;
  std::vector<attempt> readings_;
  std::optional<match> exact_, near_, beside_;
  bool may_be_right_ = false;  ///< It has a meaning, if perhaps with too little evidence to say so.
  numbers neighbours_;
  const reading* neighbours_of_ = nullptr;
};

const std::vector<number_explainer::knowledge*>& number_explainer::known_for(const setting& where) {
  if (std::ranges::equal(where.candidates, last_candidates_, std::equal_to<modulus>()))
    return last_known_;
  if (known_.size() > most_moduli_kept) known_.clear();
  last_candidates_ = where.candidates, last_known_.clear();
  for (const modulus& m : where.candidates) last_known_.push_back(&known_[m]);
  return last_known_;
}

std::optional<explanation> number_explainer::explain(const constant& subject, const hints& name,
                                                     const setting& where) {
  if (!subject.holes.empty()) return std::nullopt;
  return search(*this, subject, name, where).run();
}

}  // namespace zmod::tool::audit
