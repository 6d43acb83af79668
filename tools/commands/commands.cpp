#include "commands/commands.hpp"

namespace zmod::tool {

const std::vector<command>& all_commands() {
  static const std::vector<command> commands{
      powmod_command(),     inverse_command(),        phi_command(),
      carmichael_command(), order_command(),          is_prime_command(),
      prove_command(),      primes_command(),         factor_command(),
      cycle_command(),      primitive_root_command(), root_of_unity_command(),
      log_command(),        sqrt_command(),           nth_root_command(),
      digits_command(),     ntt_prime_command(),      chain_command(),
      eval_command(),       verify_command(),         plot_command(),
      table_command(),      generate_command(),       audit_command(),
      check_command(),      manual_command()};
  return commands;
}

}  // namespace zmod::tool
