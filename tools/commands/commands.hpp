// Each is defined in the file of its name.
#pragma once

#include "cli/command.hpp"

namespace zmod::tool {

command eval_command();
command powmod_command();
command inverse_command();
command phi_command();
command carmichael_command();
command order_command();
command is_prime_command();
command prove_command();
command primes_command();
command factor_command();
command cycle_command();
command primitive_root_command();
command root_of_unity_command();
command log_command();
command sqrt_command();
command nth_root_command();
command digits_command();
command ntt_prime_command();
command chain_command();
command verify_command();
command plot_command();
command table_command();
command generate_command();
command audit_command();
command check_command();
command manual_command();

}  // namespace zmod::tool
