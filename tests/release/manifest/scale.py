# entry i = 128^-1 * 2^32 mod 3329
# zmod table ntt-scale --modulus 3329 --size 128 --montgomery 32 --format python --name scale
# Generated: change the command, not this file.

scale = [
    1441,
]
