// r, r2, r3 = R, R^2, R^3 mod p for R = 2^64; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 998244353 --factors 7,17 --format rust --name P
// Generated: change the command, not this file. Limbs start at the least significant.

#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_MODULUS: u64 = 998244353;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_R: u64 = 932051910;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_R2: u64 = 299560064;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_R3: u64 = 268998206;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_MINUS_INVERSE: u64 = 17450252288407896063;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_BARRETT: [u64; 2] = [0xef0661f7ae251380, 0x000000044d72043a];
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_TWO_ADICITY: u64 = 23;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_GENERATOR: u64 = 3;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_ROOT_OF_UNITY: u64 = 15311432;
#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static P_ROOT_OF_UNITY_INVERSE: u64 = 469870224;
