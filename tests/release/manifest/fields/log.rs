// entry i = the least x with 5^x = i mod 7; entry 0 is 0
// zmod table log --base 5 --modulus 7 --format rust --name log
// Generated: change the command, not this file.

#[allow(non_upper_case_globals)]
#[rustfmt::skip]
pub static log: [u8; 7] = [
    0, 0, 4, 5, 2, 1, 3,
];
