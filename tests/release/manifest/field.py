# r, r2, r3 = R, R^2, R^3 mod p for R = 2^128; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
# zmod table field --modulus 170141183460469231731687303715884105727 --format python
# Generated: change the command, not this file.

table_modulus = 170141183460469231731687303715884105727
table_r = 2
table_r2 = 4
table_r3 = 8
table_minus_inverse = 1
table_barrett = 680564733841876926926749214863536422916
table_two_adicity = 1
table_generator = 43
table_root_of_unity = 170141183460469231731687303715884105726
table_root_of_unity_inverse = 170141183460469231731687303715884105726
